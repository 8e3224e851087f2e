package org.betashear.table.file;

import static org.betashear.table.file.XlsxParts.attribute;
import static org.betashear.table.file.XlsxParts.isSet;
import static org.betashear.table.file.XlsxParts.nextIn;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.betashear.input.InputFile;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.TableLimits;

/** An xlsx file: its list of sheets, and the strings and formats that they share. */
public final class XlsxWorkbook implements Workbook {
  private record Tab(String link, boolean hidden) {}

  private final String file;
  private final XlsxParts parts;
  private final Map<String, Tab> tabs = new LinkedHashMap<>();
  private final Map<String, String> partByLink = new HashMap<>();
  private final Map<String, String> partByKind = new HashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final Map<Integer, String> formatCodes = new HashMap<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean from1904;
  private boolean awaitsCalculation;

  public XlsxWorkbook(InputFile input) throws IOException {
    file = input.name();
    if (input.size() > TableLimits.XLSX_BYTES) {
      throw TableLimits.exceeded(file, TableLimits.XLSX_BYTES, "bytes in the xlsx format");
    }
    byte[] bytes = new byte[(int) input.size()];
    try (InputStream in = input.open()) {
      in.readNBytes(bytes, 0, bytes.length);
    }
    parts = new XlsxParts(file, bytes);
    parts.read(parts.workbook(), this::takeSetting);
    parts.read(parts.links(), this::takeLink);
    readShared("styles", this::takeFormats);
    readShared("sharedStrings", this::takeString);
  }

  /** A simple export may leave such a part out, or only its link. */
  private void readShared(String kind, XlsxParts.Visitor visitor) throws IOException {
    String part = partByKind.getOrDefault(kind, parts.linked(kind + ".xml"));
    if (parts.has(part)) {
      parts.read(part, visitor);
    }
  }

  private boolean takeSetting(String element, XMLStreamReader xml) {
    switch (element) {
      case "workbookPr" -> from1904 |= isSet(xml, "date1904");
      case "calcPr" -> awaitsCalculation = isSet(xml, "fullCalcOnLoad");
      case "sheet" ->
          tabs.put(
              XlsxParts.unescaped(attribute(xml, "name")),
              new Tab(attribute(xml, "id"), attribute(xml, "state").matches("hidden|veryHidden")));
      default -> {}
    }
    return true;
  }

  private boolean takeLink(String element, XMLStreamReader xml) {
    if (element.equals("Relationship")) {
      String part = parts.linked(attribute(xml, "Target"));
      String type = attribute(xml, "Type");
      partByLink.put(attribute(xml, "Id"), part);
      partByKind.put(type.substring(type.lastIndexOf('/') + 1), part);
    }
    return true;
  }

  private boolean takeFormats(String element, XMLStreamReader xml) throws XMLStreamException {
    if (element.equals("numFmt")) {
      formatCodes.put(formatId(xml), attribute(xml, "formatCode"));
    }
    while (element.equals("cellXfs") && nextIn(element, xml)) {
      if (xml.getLocalName().equals("xf")) {
        formats.add(CellFormat.of(formatId(xml), formatCodes.get(formatId(xml)), from1904));
      }
    }
    return true;
  }

  private static int formatId(XMLStreamReader xml) {
    return Integer.parseInt("0" + attribute(xml, "numFmtId"));
  }

  private boolean takeString(String element, XMLStreamReader xml) throws XMLStreamException {
    if (element.equals("si")) {
      strings.add(XlsxParts.string(xml));
    }
    return true;
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(tabs.keySet());
  }

  @Override
  public boolean isHidden(String sheet) {
    return Objects.requireNonNull(tabs.get(sheet)).hidden;
  }

  @Override
  public CellGrid read(String sheet, int rows) throws IOException {
    String part = partByLink.getOrDefault(Objects.requireNonNull(tabs.get(sheet)).link, "");
    CellGrid grid = CellGrid.ofSheet(file, sheet);
    new XlsxSheet(grid, strings, formats, awaitsCalculation).read(parts, part, rows);
    return grid;
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }
}
