package org.betashear.validation.refit;

import java.util.List;
import java.util.Optional;
import org.betashear.input.Node;
import org.betashear.model.Model;
import org.betashear.table.Table;

/**
 * What to refit.
 *
 * @param series names the column of each test's series
 * @param balance names the quantity whose octaves weigh alike
 */
public record RefitRequest(
    Model model,
    Table table,
    List<Node> coefficients,
    Optional<Node> series,
    Optional<Node> balance) {}
