package org.blockplex.web.components;

import java.util.List;

/** The addresses of the owner's pages. */
public final class Links {
    public static final String LIBRARY = "/";
    public static final String SHARES = "/shares";
    public static final String BIN = "/bin";
    public static final String METHOD = "/method";
    public static final String EDITOR = "/editor";
    public static final String SELECTION = "/selection";
    public static final String LOGIN = "/login";
    public static final String ACCOUNT = "/account";
    public static final String PEOPLE = "/people";

    private Links() {}

    public static String problem(String id) {
        return "/problems/" + id;
    }

    public static String example(String key) {
        return "/examples/" + key;
    }

    public static String solve(String id) {
        return "/solves/" + id;
    }

    public static String inputs(String solveId) {
        return solve(solveId) + "/inputs";
    }

    public static String newStudy(String solveId) {
        return solve(solveId) + "/studies";
    }

    public static String forms(String solveId) {
        return solve(solveId) + "/forms";
    }

    public static String study(String id) {
        return "/studies/" + id;
    }

    public static String version(String problemId, String number) {
        return problem(problemId) + "/versions/" + number;
    }

    /** The model as algebra, beneath a problem, a version, a solve or a share link. */
    public static String algebra(String path) {
        return path + "/model";
    }

    public static String editor(String problemId) {
        return problem(problemId) + EDITOR;
    }

    public static String editor(String problemId, int version) {
        return editor(problemId) + "?version=" + version;
    }

    public static String plans(String beforeId, String afterId) {
        return "/comparisons/" + beforeId + "/" + afterId;
    }

    public static String steps(String problemId) {
        return problem(problemId) + "/steps";
    }

    public static String compare(String problemId, List<String> solveIds) {
        return problem(problemId) + "/compare"
                + (solveIds.isEmpty() ? "" : "?solve=" + String.join("&solve=", solveIds));
    }
}
