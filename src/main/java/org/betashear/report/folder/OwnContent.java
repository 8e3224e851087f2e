package org.betashear.report.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Knows our output by its content, in a folder that has lost its list. It covers every release. */
final class OwnContent {
  /** Enough for the header of the widest results.csv. */
  private static final int START_BYTES = 1 << 22;

  private static final Pattern JSON =
      Pattern.compile(
          "\\{\\s*\"format\":\\s*\\d+,\\s*\"kind\":\\s*"
              + "\"(reliability|size-effect|calibration|validate|eval|fit|refit)\"");

  /** The headers of run, of validate and eval, of refit and of fit. */
  private static final Pattern CSV =
      Pattern.compile(
          "(model,[^\\n]*,partial,no_answer,warnings"
              + "|model,beam,line,(V_test_kN,V_kN,ratio|V_kN),governs,outside_range"
              + "|model,beam,line,ratio_before,ratio,ratio_cross_validated"
              + "|distribution,n,unit,mean,sd,[^\\n]*,mu_ln,sigma_ln)\\r?\\n");

  private static final Pattern HTML =
      Pattern.compile("(?s)<!DOCTYPE html>.{0,500}<meta name=\"generator\" content=\"betashear\">");

  /** Our width, and our list of fonts. */
  private static final Pattern SVG =
      Pattern.compile("(?s)<svg [^>]*viewBox=\"0 0 720 .*?Helvetica,Arial,'Liberation Sans'");

  /** 1440 pixels wide, in 8-bit RGB, and with none of the chunks that other programs add. */
  private static final Pattern PNG =
      Pattern.compile("(?s)\\x89PNG.{8}IHDR\\x00\\x00\\x05\\xA0.{4}\\x08\\x02.{11}IDAT");

  private OwnContent() {}

  static boolean isRecognised(Path file) throws IOException {
    String name = file.getFileName().toString();
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "json" -> startsWith(file, JSON);
      case "csv" -> startsWith(file, CSV);
      case "html" -> startsWith(file, HTML);
      case "svg" -> startsWith(file, SVG);
      case "png" -> startsWith(file, PNG);
      default -> false;
    };
  }

  private static boolean startsWith(Path file, Pattern start) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return start.matcher(new String(stream.readNBytes(START_BYTES), ISO_8859_1)).lookingAt();
    }
  }
}
