package org.betashear.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betashear.input.BadInputException;
import org.betashear.input.NoAnswerException;
import org.betashear.reliability.Execution;
import org.betashear.study.checkpoint.RecordJson;
import org.betashear.study.execution.Pass;

/** Works out whole situations, and returns their results as JSON by index. */
record CaseTask(Pass<?> pass, List<Integer> indices) implements Task<Map<Integer, byte[]>> {
  /** It ends early at a situation with a fault, which the driver then meets and reports itself. */
  @Override
  public Map<Integer, byte[]> run(Parcel parcel) {
    Map<Integer, byte[]> results = new HashMap<>();
    Execution execution = Cluster.taskExecution();
    try {
      for (int index : indices) {
        Object result = pass.run(parcel.situations(), index, execution);
        Cluster.requireWhole(execution);
        results.put(index, RecordJson.write(result));
      }
      return results;
    } catch (BadInputException | NoAnswerException e) {
      return results;
    }
  }
}
