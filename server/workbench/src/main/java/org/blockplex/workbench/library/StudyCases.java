package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockplex.workbench.codec.JsonCodec;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.json.JsonOutput;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * The cases of studies. They are dealt into lanes, which workers solve side by side. An outcome is written only where
 * there is none, so a lane may be run again after a crash, or twice at once, and each case still counts once.
 */
public final class StudyCases {
    private static final int LANES = 8;

    private final Database database;

    public StudyCases(Database database) {
        this.database = database;
    }

    static void add(Handle handle, String studyId, List<Study.Scenario> scenarios) {
        PreparedBatch batch = handle.prepareBatch(
                "insert into study_case (study_id, ordinal, lane, name, adjustments, attempts) values (?, ?, ?, ?, ?, 0)");
        long bytes = 0;
        for (int ordinal = 0; ordinal < scenarios.size(); ordinal++) {
            Study.Scenario scenario = scenarios.get(ordinal);
            String adjustments = JsonOutput.text(json ->
                    json.objects("items", scenario.adjustments(), (item, adjustment) -> adjustment.write(item)));
            batch.add(studyId, ordinal, ordinal % LANES, scenario.name(), adjustments);
            bytes += adjustments.length();
        }
        Database.secureRoom(handle, bytes);
        batch.execute();
    }

    /** In their order. */
    public List<Study.Case> of(Study study) {
        return where(study, "true");
    }

    public Study.Case get(Study study, int ordinal) {
        return where(study, "ordinal = " + ordinal).stream()
                .findFirst()
                .orElseThrow(
                        () -> NOT_FOUND.because("This study has no row " + ordinal + "; they are counted from 0."));
    }

    public List<Study.Case> unsolved(Study study, int lane) {
        return where(study, "outcome is null and lane = " + lane);
    }

    /** Counts an attempt against the case, until {@link #endTurn} takes it back. */
    public void beginTurn(Study study, Study.Case first) {
        database.note(handle -> {
            lock(handle, study);
            handle.execute("update study set status = 'running' where id = ? and status = 'queued'", study.id());
            countAttempt(handle, study, first, 1);
        });
    }

    /** Stores outcomes by ordinal, and ends the study with its last. */
    public void endTurn(Study study, Study.Case first, Map<Integer, CaseOutcome> outcomes) {
        database.change(handle -> {
            lock(handle, study);
            countAttempt(handle, study, first, -1);
            PreparedBatch batch = handle.prepareBatch(
                    "update study_case set outcome = ? where study_id = ? and ordinal = ? and outcome is null");
            outcomes.forEach((ordinal, outcome) -> batch.add(JsonOutput.text(outcome::write), study.id(), ordinal));
            int added = outcomes.isEmpty() ? 0 : IntStream.of(batch.execute()).sum();
            handle.execute(
                    "update study set done = done + ?, turn_at = ? where id = ?", added, Times.now(), study.id());
            handle.execute(
                    "update study set status = 'done', finished_at = ? where id = ? and done = total and "
                            + Studies.IS_UNFINISHED,
                    Times.now(),
                    study.id());
        });
    }

    public void noteOpened(Study study, Study.Case opened, Solve solve) {
        database.change(handle -> handle.execute(
                "update study_case set solve_id = ? where study_id = ? and ordinal = ?",
                solve.id(),
                study.id(),
                opened.ordinal()));
    }

    private static void lock(Handle handle, Study study) {
        handle.execute("select id from study where id = ? for update", study.id());
    }

    private static void countAttempt(Handle handle, Study study, Study.Case one, int step) {
        handle.execute(
                "update study_case set attempts = attempts + ? where study_id = ? and ordinal = ?",
                step,
                study.id(),
                one.ordinal());
    }

    private List<Study.Case> where(Study study, String condition) {
        return database.read(handle -> handle.select(
                        "select * from study_case where study_id = ? and " + condition + " order by ordinal",
                        study.id())
                .map(StudyCases::read)
                .list());
    }

    private static Study.Case read(ResultSet row, StatementContext context) throws SQLException {
        String outcome = row.getString("outcome");
        return new Study.Case(
                row.getInt("ordinal"),
                new Study.Scenario(
                        row.getString("name"),
                        JsonCodec.list(
                                JsonCodec.parse(row.getString("adjustments")).path("items"), Adjustment::read)),
                row.getInt("attempts"),
                outcome == null ? null : CaseOutcome.read(JsonCodec.parse(outcome)),
                row.getString("solve_id"));
    }
}
