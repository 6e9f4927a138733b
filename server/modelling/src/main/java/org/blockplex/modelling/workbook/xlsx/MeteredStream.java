package org.blockplex.modelling.workbook.xlsx;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream that tells how many bytes pass. */
abstract class MeteredStream extends FilterInputStream {
    MeteredStream(InputStream in) {
        super(in);
    }

    abstract void passed(int bytes) throws IOException;

    @Override
    public int read() throws IOException {
        int next = in.read();
        passed(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        passed(Math.max(count, 0));
        return count;
    }
}
