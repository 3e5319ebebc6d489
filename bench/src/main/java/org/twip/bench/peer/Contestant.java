package org.twip.bench.peer;

/** The solvers that are compared. */
public enum Contestant {
  TWIP("twip", false),
  ISL("isl", false),
  CP_SAT("CP-SAT", false),
  SCIP("SCIP", true),
  OJALGO("ojAlgo", true),
  Z3("Z3", false);

  private static final int DOUBLE_BITS = 53;

  private final String label;
  private final boolean floating;

  Contestant(String label, boolean floating) {
    this.label = label;
    this.floating = floating;
  }

  /** Returns its name in tables and charts. */
  public String label() {
    return label;
  }

  /** Tells whether it must round numbers of so many bits before it starts. */
  boolean rounds(int bits) {
    return floating && bits > DOUBLE_BITS;
  }

  /** Loads the solver and its native code. */
  Solver load() throws ReflectiveOperationException {
    return switch (this) {
      case TWIP -> new TwipSolver();
      case ISL -> problem -> new IslProblem(problem.widen())::solve;
      case CP_SAT -> new CpSatSolver();
      case SCIP -> new ScipSolver();
      case OJALGO -> new OjAlgoSolver();
      // By name, since only the Maven profile "peers" compiles it.
      case Z3 ->
          Class.forName(Solver.class.getPackageName() + ".Z3Solver")
              .asSubclass(Solver.class)
              .getDeclaredConstructor()
              .newInstance();
    };
  }
}
