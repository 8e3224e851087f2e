package org.betashear.study;

import java.util.List;
import java.util.Map;
import org.betashear.study.kind.StudyKind;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * What a study asked, for the reader of its results.
 *
 * @param title the study's own, else its file's name
 * @param units for the terminal and the report
 * @param referencePeriod in years
 * @param formulas resistance, load, limit states and the like, by their keys
 * @param text the study file
 * @param overrides what the command line changed, such as {@code G = 120kN}
 * @param tables for each table that it reads, which column was taken for what, in which unit
 * @param project what heads the report, by its keys
 * @param scheduled whether the cases are the rows of a table
 * @param compared the variable whose families are compared, if there is one
 */
public record StudyHeader(
    String title,
    StudyKind.Id kind,
    UnitSystem units,
    @Nullable Double targetBeta,
    @Nullable Double referencePeriod,
    Map<String, String> formulas,
    String text,
    List<String> overrides,
    List<String> tables,
    Map<String, String> project,
    boolean scheduled,
    @Nullable String compared) {}
