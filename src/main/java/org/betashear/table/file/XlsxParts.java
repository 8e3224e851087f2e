package org.betashear.table.file;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.betashear.input.Place;
import org.betashear.table.cell.TableLimits;

/**
 * The XML parts of an xlsx archive. Elements and attributes go by their local names, since Strict
 * Open XML differs from the usual kind in its namespaces.
 */
final class XlsxParts implements Closeable {
  /** Takes each element of a part as it starts, and may read on to its end. */
  interface Visitor {
    /** False if the rest of the part is not wanted. */
    boolean visit(String element, XMLStreamReader xml) throws XMLStreamException;
  }

  /** ECMA-376 part 1, 22.9.2.19: _x000D_ is a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLInputFactory factory = new InputFactoryImpl();
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> byName = new HashMap<>();
  private String workbook = "";

  XlsxParts(String file, byte[] archive) throws IOException {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    zip = ZipFile.builder().setByteArray(archive).get();
    double unpacked = 0;
    for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
      String name = key(part.getName());
      byName.put(name, part);
      unpacked += part.getSize();
      if (workbook.isEmpty() && name.matches("(.*/)?workbook\\d*\\.xml")) {
        workbook = name;
      }
    }
    if (workbook.isEmpty()) {
      throw Place.ofFile(file)
          .malformed("this archive is not an xlsx workbook. Save the table as xlsx or CSV.");
    }
    if (unpacked > TableLimits.UNPACKED_BYTES) {
      throw TableLimits.exceeded(file, TableLimits.UNPACKED_BYTES, "bytes when unpacked");
    }
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** The part that lists the sheets. */
  String workbook() {
    return workbook;
  }

  /** The part that links the workbook to the others. */
  String links() {
    return folder() + "_rels/" + workbook.substring(folder().length()) + ".rels";
  }

  /** The part that one of those links leads to. */
  String linked(String target) {
    return key(target.startsWith("/") ? target : folder() + target.replaceFirst("^\\./", ""));
  }

  private String folder() {
    return workbook.substring(0, workbook.lastIndexOf('/') + 1);
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  void read(String name, Visitor visitor) throws IOException {
    ZipArchiveEntry part = byName.get(name);
    if (part == null) {
      throw new IOException("the archive lacks " + name);
    }
    // The limit was checked on the stated size, so a part that holds more is cut short, and fails.
    try (InputStream in =
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(part))
            .setMaxCount(part.getSize())
            .get()) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && !visitor.visit(xml.getLocalName(), xml)) {
          return;
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Moves to the next element within {@code parent}. False at the parent's end. */
  static boolean nextIn(String parent, XMLStreamReader xml) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
        return false;
      }
    }
    return true;
  }

  /** Empty if the element has none of that name. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  static boolean isSet(XMLStreamReader xml, String name) {
    String value = attribute(xml, name);
    return value.equals("1") || value.equals("true");
  }

  /** The string that starts here: all its runs, less the guides to their pronunciation. */
  static String string(XMLStreamReader xml) throws XMLStreamException {
    String parent = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean guides = false;
    while (nextIn(parent, xml)) {
      guides |= xml.getLocalName().equals("rPh");
      if (!guides && xml.getLocalName().equals("t")) {
        text.append(xml.getElementText());
      }
    }
    return unescaped(text.toString());
  }

  static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
