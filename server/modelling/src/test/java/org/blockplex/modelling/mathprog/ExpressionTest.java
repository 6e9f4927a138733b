package org.blockplex.modelling.mathprog;

import static org.blockplex.modelling.mathprog.Models.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected texts are those that glpsol 5.0 prints. */
class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
        1-2-3, 8/2/2, 2^3^2, -2^2, 2**-1, 2*-3, 2*3 mod 4       → -4 2 512 -4 0.5 -6 2
        7 div 2, -7 div 2, 7 mod -2, -7 mod 2, 5.5 mod 2, 5 mod 0, 3 less 5, 5 less 3 → 3 -3 -1 1 1.5 5 0 2
        round(2.5), round(-2.5), round(1234.567,-2), trunc(-2.7), trunc(2.789,2) → 3 -2 1200 -2 2.78
        abs(-2), ceil(1.1), floor(-1.1), sqrt(9), exp(0), log(1), log10(1000) → 2 2 -2 3 1 0 3
        sin(0), cos(0), tan(0), 4*atan(1), atan(0,-1), min(3,1,2), max(3,1,2) → 0 1 0 3.14159265358979 3.14159265358979 1 3
        1/3, 1e15, 123456789012345678, 1e-4, 1.234e-5, 56.E+1, .5, Infinity → 0.333333333333333 1e+15 1.23456789012346e+17 0.0001 1.234e-05 560 0.5 1.79769313486232e+308
        sum{i in 1..2} i + 1, 2*sum{i in 1..2} i*2, prod{i in 1..4} i, prod{i in {}} i → 4 12 24 1
        min{i in {3,1,2}} i, max{i in {3,1,2}} -i, sum{1,2,3} 1       → 1 -1 3
        1 + if 0 then 2 else 3 + 4, if 1 then 2 else 3 & 'a', if 0 then 'x' → 8 2 0
        '1'+1, 1&2, (1&2)+1, 'it''s', "a b", 'a-b.c', length(123)  → 2 '12' 13 'it''s' 'a b' a-b.c 3
        substr('hello',2), substr('hello',6), substr(12345,2,2)   → ello '' '23'
        '1' = 1, 1 < 'a', '10' < '9', 'b' >= 'a', 1 != 2, 1 == 1  → false true true true true true
        not 1 = 2, 0 and 1/0, 1 or 1/0, !0 && 1 || 0              → true false true true
        forall{i in 1..2} i = 1 or 1, exists{i in 1..2} i = 2 and i = 1, forall{i in {}} 0 → true false true
        (1,2) in {(1,2)}, 1 !in {2}, {1} not within {2}, 1..2 within 0..5, 'a' in 1..3, 5 in 1..1e12 → true true true true false true
        3..1 by -1, 3..1, 0..0.3 by 0.1, 1.5..3                  → 3 2 1 set is empty 0 0.1 0.2 1.5 2.5
        {3,1} union {2,1}, {3,1,4} symdiff {2,1}, {3,1,4} inter {4,3}, {3,1} diff {3} → 3 1 2 3 4 2 3 4 1
        {1} union {2} diff {1} union {3,1}, 2 in {1} union {2} diff {2}, 1 in {1} symdiff {1} inter {2} → 2 3 1 false true
        1..2 cross {'a'}, (2,'a') in 1..2 cross {'a'}, card(setof{i in 1..9} i mod 3) → (1,a) (2,a) true 3
        {i in {4,7}, (i-1,k) in {(3,'May'),(2,'Apr'),(3,'Jun')}}, {1..2, 5}  → (4,May) (4,Jun) (1,5) (2,5)
        if 0 then {1} else {2} union {3}, setof{i in 1..2} (i, i & 'x') → 2 3 (1,'1x') (2,'2x')
        Uniform01(), Uniform01(), Irand224(), Uniform(1,2), Normal01(), Normal(3,2) → 0.128311804030091 0.00959667516872287 13420418 1.55379192624241 -0.571267254608959 -0.343807091550624
        Uniform01() - Uniform01(), card(setof{i in 1..3, j in 1..3} Uniform01()) → -0.118715128861368 9
        str2time('07/14/98 13:47', '%m/%d/%y %H:%M'), str2time('january 5', '%b %d'), str2time('1 -01:30', '%H %z') → 900424020 345600 9000
        time2str(259200, '%a %A %b %B %C %D %e %F %g %G %I %j'), time2str(259200, '%k %l %p %T %u %U %V %w %W %%') → 'Sun Sunday Jan January 19 01/04/70  4 1970-01-04 70 1970 12 004' ' 0 12 AM 00:00:00 7 01 01 0 00 %'
        (1, 'a b'), (2)                                           → (1,'a b') 2
        gmtime() > 1.7e9                                          → true
        """)
    void evaluates(String items, String expected) {
        assertEquals(expected, shown("display: " + items + ";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
        "%d %i %5.2d|%-3d|%+d|% d|%05d", 2.5, -2.5, 3, 4, 5, 6, -7 → 3 -2    03|4  |+5| 6|-0007
        "%g %g %g %#g %G %.3g", 1e5, 1e6, 1e-5, 1, 1e-10, 99.95   → 100000 1e+06 1e-05 1.00000 1E-10 100
        "%.0f %.0f %#.0f %08.2f %e %.0E", 0.5, 1.5, 2, -3.14159, 1234.5, 0 → 0 2 2. -0003.14 1.234500e+03 0E+00
        "[%5s|%-3s|%.2s] %s %s %d%%", 'a', 'b', 'xyz', 1/4, (1<2), (1<2) → [    a|b  |xy] 0.25 T 1%
        'a\\\\b\\"%s', 'c\\n'                                      → a\\b"c\\n
        "%d, then %d and more", 1                                 → 1, then
        """)
    void printsAsC(String arguments, String expected) {
        assertEquals(expected, shown("printf " + arguments + ";"));
    }

    @Test
    void evaluatesRecursiveParametersAndSets() {
        assertEquals("c[30,15] = 155117520 A[2,3] = 9 6", shown("""
                param c{n in 0..30, k in 0..n} := if k = 0 or k = n then 1 else c[n-1,k-1] + c[n-1,k];
                param A{m in 0..2, n in 0..30} := if m = 0 then n+1 else if n = 0 then A[m-1,1] else A[m-1,A[m,n-1]];
                set reach{s in 1..3} dimen 2 := if s = 1 then {(1,2),(2,3),(3,4)}
                    else reach[s-1] union setof{(i,k) in reach[s-1], (k,j) in reach[s-1]} (i,j);
                display c[30,15], A[2,3], card(reach[3]);
                """));
    }

    @Test
    void keepsTheLoopsOfARecursionApart() {
        assertEquals(
                "f[10] = 512",
                shown("param f{n in 0..10} := if n = 0 then 1 else sum{k in 0..n-1} f[n-1-k]; display f[10];"));
    }

    @Test
    void displaysTheMembersThatExist() {
        assertEquals("p has empty content p[3] = 3 p[3] = 3 q[1] = 2 q[2] = 4 E is empty i = 1", shown("""
                param p{i in 1..3} default i; param q{i in 1..2} := 2*i; set E := {};
                display p, p[3], p, q, E; display{i in 1..1} i;
                """));
    }

    @Test
    void letsUnreservedKeywordsBeNames() {
        assertEquals(
                "6",
                shown(
                        "param sum := 3; param min{1..2} default 1; param s := 2; printf '%d', sum + min[1] + min(s, 4);"));
    }
}
