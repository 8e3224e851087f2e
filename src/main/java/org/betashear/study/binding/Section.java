package org.betashear.study.binding;

import org.betashear.model.BoundModel;

/** A model at one section, with its resistance, ranges and modes there. */
public record Section(BoundModel model, Dependencies dependencies) {}
