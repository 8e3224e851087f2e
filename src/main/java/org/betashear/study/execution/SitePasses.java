package org.betashear.study.execution;

import java.util.List;
import java.util.Optional;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Situations;

/** Takes what it can of each pass from memory, and has a site work out the rest. */
public record SitePasses(Situations situations, CaseExecutor site, ResultStore memory)
    implements Passes {
  @Override
  public <R> List<Optional<R>> map(Pass<R> pass, int first, int count, Execution execution) {
    PassJob<R> assignment = new PassJob<>(situations, pass, first, count, memory, execution);
    site.work(assignment);
    return assignment.results();
  }
}
