package org.betashear.table.file;

import static org.betashear.table.file.XlsxParts.attribute;
import static org.betashear.table.file.XlsxParts.nextIn;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.SummedRange;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an xlsx file into a grid, a row at a time. */
final class XlsxSheet {
  private final CellGrid grid;
  private final List<String> strings;
  private final List<CellFormat> formats;
  private final boolean awaitsCalculation;
  private final List<MergedCells.Merge> regions = new ArrayList<>();
  private int line;

  /** {@code awaitsCalculation}: the workbook asks to be calculated when it is opened. */
  XlsxSheet(
      CellGrid grid, List<String> strings, List<CellFormat> formats, boolean awaitsCalculation) {
    this.grid = grid;
    this.strings = strings;
    this.formats = formats;
    this.awaitsCalculation = awaitsCalculation;
  }

  /** It takes two passes, since a sheet lists its merged cells after its rows. */
  void read(XlsxParts parts, String part, int rows) throws IOException {
    parts.read(part, this::takeMerge);
    MergedCells merged = new MergedCells(regions);
    parts.read(
        part,
        (element, xml) -> {
          if (element.equals("row")) {
            takeRow(xml, merged);
          }
          return grid.size() < rows;
        });
  }

  private boolean takeMerge(String element, XMLStreamReader xml) {
    if (element.equals("mergeCell")) {
      String[] corners = attribute(xml, "ref").split(":", -1);
      regions.add(
          new MergedCells.Merge(
              rowOf(corners[0]),
              rowOf(corners[corners.length - 1]),
              SummedRange.columnOf(corners[0])));
    }
    return true;
  }

  private static int rowOf(String address) {
    return Integer.parseInt(address.replaceAll("\\D", ""));
  }

  /** A row or a cell that states no place follows the one before it. */
  private void takeRow(XMLStreamReader xml, MergedCells merged) throws XMLStreamException {
    String stated = attribute(xml, "r");
    line = stated.isEmpty() ? line + 1 : Integer.parseInt(stated);
    boolean hidden = XlsxParts.isSet(xml, "hidden");
    List<String> cells = new ArrayList<>();
    int column = -1;
    while (nextIn("row", xml)) {
      if (xml.getLocalName().equals("c")) {
        String address = attribute(xml, "r");
        column = address.isEmpty() ? column + 1 : SummedRange.columnOf(address);
        String text = cell(xml, column);
        if (!text.isEmpty()) {
          grid.requireColumn(column);
          while (cells.size() <= column) {
            cells.add("");
          }
          cells.set(column, text);
        }
      }
    }
    merged.fill(line, cells, grid);
    grid.add(line, cells, hidden);
  }

  private String cell(XMLStreamReader xml, int column) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    String formula = null;
    String value = null;
    while (nextIn("c", xml)) {
      switch (xml.getLocalName()) {
        case "f" -> formula = xml.getElementText();
        case "v" -> value = xml.getElementText().strip();
        case "is" -> value = XlsxParts.string(xml);
        default -> {}
      }
    }
    if (formula != null) {
      grid.noteFormula(line, column, formula);
      if (!isResult(value, type)) {
        return "=" + formula;
      }
    }
    if (value == null || value.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value));
      case "str" -> XlsxParts.unescaped(value);
      case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
      case "d" -> value.replaceFirst("T00:00:00.*", "");
      case "", "n" -> number(value, style.isEmpty() ? 0 : Integer.parseInt(style));
      default -> value;
    };
  }

  /** A program that cannot calculate stores nothing, or stores 0 and marks the workbook. */
  private boolean isResult(@Nullable String value, String type) {
    if (value == null || value.isEmpty()) {
      return value != null && type.equals("str");
    }
    return !(awaitsCalculation && value.matches("0(\\.0*)?") && !type.equals("b"));
  }

  private String number(String value, int style) {
    CellFormat format = style < formats.size() ? formats.get(style) : CellFormat.PLAIN;
    try {
      return format.show(new BigDecimal(value));
    } catch (NumberFormatException notFinite) {
      return value;
    }
  }
}
