package org.betashear.study.binding;

import org.betashear.model.BoundModel;

/** One place at which the beam is checked: its model, with a resistance, ranges and modes there. */
public record Section(BoundModel model, Dependencies dependencies) {}
