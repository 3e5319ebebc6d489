package org.twip.bench.jmh;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.twip.bench.workload.Workload;

/** A benchmark that runs on one workload. */
@State(Scope.Thread)
public abstract class WorkloadState {
  /** Set by JMH. */
  @Param public Workload workload = Workload.POLYGON;
}
