package org.hubwright.solver.export;

import java.io.IOException;
import java.io.Writer;
import org.hubwright.solver.Program;

/**
 * The file formats in which other solvers take a program.
 *
 * <p>Files are ASCII, and numbers keep full precision. Names have the form {@code label(stage)}, changed as far as it
 * takes to make them legal and unique. Rows without a finite bound are left out. Readers disagree on the sign of an
 * objective's constant, so it is the cost of a last column, {@code constant}, which is fixed at 1.
 */
public enum ProgramFormat {
    /** Free MPS, with the sections QUADOBJ and QCMATRIX where the program needs them. */
    MPS,
    /** CPLEX's LP format. A row with two different bounds becomes two rows. */
    LP;

    /** Writes a program in many small pieces, so pass a buffered writer. It is left open. */
    public void write(Program program, Writer out) throws IOException {
        if (this == MPS) {
            new MpsWriter(program, out).write();
        } else {
            new LpWriter(program, out).write();
        }
    }
}
