#include "text/files.hpp"

#include <gmock/gmock.h>

#include "cli/outcome.hpp"
#include "text/print.hpp"

namespace qrefine::oracle {
namespace {

std::string problem_outcome(const std::string& text, const std::optional<Integer>& given = {}) {
  return outcome_of([&] {
    const Problem problem = read_problem(memory_source(text), given);
    std::string shown = problem.discriminant ? "D=" + show(*problem.discriminant) : "Z";
    for (const Triple& ideal : problem.ideals) {
      shown += " " + print_ideal(ideal);
    }
    for (const Integer& value : problem.integers) {
      shown += " " + show(value);
    }
    return shown;
  });
}

std::string elements_outcome(const std::string& text, const std::optional<Integer>& given = {}) {
  return outcome_of([&] {
    const ElementList list = read_elements(memory_source(text), given);
    std::string shown = list.discriminant ? "D=" + show(*list.discriminant) : "Q";
    for (const Coordinates& element : list.elements) {
      shown += " " + dump(to_json(element));
    }
    std::erase(shown, '"');
    return shown;
  });
}

void expect_refusals(const std::string& prefix, const std::vector<TextCase>& cases) {
  for (const auto& [text, part] : cases) {
    EXPECT_THAT(problem_outcome(prefix + text), testing::HasSubstr(part)) << text;
  }
}

TEST(ProblemFile, WaysToWriteAnIdeal) {
  for (const char* text : {"(1, 6, 2)",
                           "1 6 2",
                           "1\t6\t2",
                           "1;6;2;;",
                           "[1,6,2]",
                           R"("1","6","2")",
                           R"(["1","6","2"])",
                           "\"(1, 6, 2)\",,",
                           "1\u00a06\u00a02",
                           "(1, 2*3, 2) # é",
                           "1 6 2 \\\\ gp",
                           "1.0,6.0,2.0",
                           "QFB(6, 2, 1);",
                           "%3 = Qfb(6, 2, 1)",
                           "\x1b[0;36m%1 = \x1b[0;35mQfb(6, 2, 1)\x1b[0m",
                           "? Qfb(6,2,1)",
                           "[Qfb(6, 2, 1)]~",
                           "[[1, 6, 2]]",
                           "6*x^2 + 2*x*y + y^2",
                           "1 + √−5",
                           "1+I*sqrt(5)",
                           "(2 + sqrt(D))/2",
                           "1 + (-5)**(1/2)",
                           "⟨6, 1 + √-5⟩",
                           "(6, 1 + sqrt(-5), 0)",
                           "Mod(x + 1, x^2 + 5)",
                           "1 + w",
                           "w = quadgen(-80)\n1 + w/2",
                           "a = sqrt(-5)\na + 1",
                           "sage: K.<a> = QuadraticField(-5)\nFractional ideal (6, a + 1)",
                           "K.<t> = NumberField(x^2 + 5)\nFractional ideal (t + 1)"}) {
    EXPECT_EQ(problem_outcome("D = -20\n" + std::string(text)), "D=-20 (1, 6, 2)") << text;
  }
}

TEST(ProblemFile, WaysToWriteAFile) {
  for (const char* text :
       {"Δ = −20\n\n \t\n;;\n1 6 -2\n\x1a", "d:-20\u20281 6 -2", "D,-20,\n1,6,-2", "D\t-20\n1 6 -2",
        "\"D\";\"-20\"\n1 6 -2", "Discriminant D := -4*5;\n1 6 -2", "D=-20\n1 6 -2\nD=-20",
        "Example 2.6 (1996)\n=====\nD=-20\n1 6 -2", "Ideals for D = -20\nD=-20\n1 6 -2",
        "Ideals of Z[sqrt(-5)], saved: 2024-01-05\nD=-20\nIdeals (m, a, b)\n1 6 -2",
        "A table of a few ideals\nИдеалы\n// x\nD=-20\n1 6 -2",
        "Exported 2024-01-05 10:30,,\nD=-20\nB;M;A\n-2;1;6", "sep=;\nD;m;a;b\n-20;1;6;-2",
        "D=-20\n,m,a,b,note\n0,1,6,-2,\"x, (y\"", "```csv\nD=-20\nc\tb\ta\n1\t-2\t6",
        "D=-20\n(b, a, m)\n(-2, 6, 1)", "D=-20\n| m | a | b |\n|---|---|---|\n| 1 | 6 | -2 |",
        "D=-20\nm a b\n1  6\t-2\nm a b", "name,D,m,a,b\nx=(1,-20,1,6,-2"}) {
    EXPECT_EQ(problem_outcome(text), "D=-20 (1, 6, -2)") << text;
  }
  EXPECT_EQ(problem_outcome("(1,2,2), <3>", -20), "D=-20 (1, 2, 2) (3, 1, 0)");
  EXPECT_EQ(problem_outcome("D = -20\n# none", -20), "D=-20");
}

TEST(ProblemFile, WaysToWriteIntegers) {
  for (const char* text : {"4\n30\n-14\n49", "4 30 -14 49", "4, 30\n-14; 7^2", "[4,30,-14,49]~",
                           "n\n4\n\"30\"\n(-14)\n+49", "Numbers of run 7\n4\n30\n2 - 16\n49"}) {
    EXPECT_EQ(problem_outcome(text), "Z 4 30 -14 49") << text;
  }
  EXPECT_EQ(problem_outcome("[100,200]\n100, 200\n100\t200"), "Z 100 200 100 200 100 200");
}

TEST(ProblemFile, DigitGroupsAreNeverTakenForAList) {
  const char* cause = "may hold a thousands separator";
  expect_refusals("", {{"1,234,567", "line 1, column 2: '1,234,567' may hold a thousands"},
                       {"1 000", cause},
                       {"1\u202f000\u202f000\u202f000", cause},
                       {"\"1,234\"", cause},
                       {"5; 1 000", "line 1"},
                       {"1,23,45,678", cause},
                       {"D = -1,000", cause},
                       {"12,5", "one number or two"},
                       {"7 -2", "one number or two"}});
  // (1, 101, 182) is an ideal of Z[i], and so is (1101182).
  expect_refusals("D=-4\n", {{"1,101,182", cause},
                             {"1 101 182\n7", cause},
                             {"1,234,567", cause},
                             {"1,000", cause},
                             {"<2,101>", cause},
                             {"m,a,b\n1,\"1,010\",4", cause},
                             {"1,5,4\n1,234,567", "bad_ideal: line 3"}});
  for (const char* text : {"1,101,182\n1,5,4", "(1,101,182)\n(1,5,4)", "m,a,b\n1,101,182\n1,5,4"}) {
    EXPECT_EQ(problem_outcome(text, -4), "D=-4 (1, 101, 182) (1, 5, 4)") << text;
  }
}

TEST(ProblemFile, IdealsWithoutDAreNotIntegers) {
  for (const char* text : {"1 4 2", "(1, 4, 2)", "[1,4,2]", "[[1,4,2]]", "<2, 6>", "1 + sqrt(-3)",
                           "Qfb(4, 6, 3)", "m,a,b\n1,4,2", "Fractional ideal (2)"}) {
    EXPECT_THAT(problem_outcome(text), testing::HasSubstr("state D above it")) << text;
  }
  expect_refusals("", {{"6\nD = -4", "line 2, column 1: D must stand above"},
                       {"(2, 6)", "looks like an ideal"},
                       {"index,value\n1, 30", "may name these columns"},
                       {"index value\n1 30", "may name these columns"},
                       {"Ideals for D = -4\n6", "a title does not set D"}});
}

TEST(ProblemFile, AMistypedFirstLineIsNoTitle) {
  for (const std::string line : {"Qbf(2, 2, 3)",
                                 "Qfb 2 2 3",
                                 "Qfb(2, 2, 3",
                                 "Qbf (2, 2, 3)",
                                 "Qbf 2 2 3",
                                 "l2345",
                                 "l, 2, 2",
                                 "O",
                                 "x + 1",
                                 "sqr(-5)",
                                 "sqr (-5)",
                                 "sqtr -5",
                                 "srqt(-5) + 1",
                                 "one + sqrt(-5)",
                                 "abc12",
                                 "1O",
                                 "(1, 2, 2) first",
                                 "E = -20",
                                 "Discrimnant = -20",
                                 "Discrimnant -20",
                                 "I = (1, 2, 2)",
                                 "x = 1 + sqrt(-5)",
                                 "Fractional ideal (2, a + 1)",
                                 "Fractional idael (2, a + 1)",
                                 "NaN",
                                 "#N/A",
                                 "2024-01-05",
                                 "first: (1, 2, 2)",
                                 "Ideal <2, 1 + sqrt(-5)",
                                 "Qbf(-2, 2, 3)",
                                 "first ideal: 1 + sqrt(-5)",
                                 "13#"}) {
    EXPECT_THAT(problem_outcome(line + "\n6", -20), testing::HasSubstr(": line 1, column "))
        << line;
  }
  expect_refusals("D=-20\n", {{"6\nMore ideals\n7", "line 3, column 1: unknown name 'more'"},
                              {"Just prose", "no data follows"},
                              {"Forms (a, b, c)\n1 2 2", "columns other than m, a, b"},
                              {"scale,norm,root\n1,2,2", "may name these columns"}});
}

TEST(ProblemFile, NamesLineColumnAndCause) {
  expect_refusals(
      "", {{"\nD = 16", "bad_discriminant: line 2, column 5: 16 is a square"},
           {"D = -5", "3 mod 4, but a discriminant is 0 or 1 mod 4; Z[sqrt(-5)] has D = -20"},
           {"D=-4\nD=-3", "line 2, column 3: D is -3 here, but -4 above"},
           {"D,m,a,b\n-4,1,1,0\n-8,1,1,0", "line 3, column 1: D is -8 here"},
           {"D=5\nQfb(-1, 1, 1)", "bad_ideal: line 2, column 1: a form with a < 0"},
           {"3\n 0", "zero: line 2, column 2"},
           {"1,23457E+20", "column 3: '23457e+20' is in floating-point"}});
  expect_refusals("D=-12\n",
                  {{" 1 5 2", "bad_ideal: line 2, column 2: (1, 5, 2) is no ideal for D = -12: 4a"},
                   {"<0, 0>", "zero: line 2"},
                   {"0 1 0", "zero: line 2"},
                   {"Qfb(1, 1, 1)", "the form has discriminant -3, but D is -12"},
                   {"<2, √5>", "not_in_order: line 2, column 5: sqrt(5) does not lie in the field"},
                   {"(1 + √-3)/2", "does not lie in the order"},
                   {"1/2", "does not lie in the order"},
                   {"(4, 2)", "found 2 entries"},
                   {"[2, 1 + √-3]", "found 2 entries"},
                   {"1,,2", "column 3: a number is missing"},
                   {"1, 4, √-3", "is not an integer"},
                   {"[2, 1; 0, 1]", "matrix"},
                   {"[2, [1, 1]~]", "basis"},
                   {"1.7320508075688772935*I", "decimal point"},
                   {"? Qfb(4,6,3)\n%1 = Qfb(4, 6, 3)", "keep one of them"},
                   {"m,a,b\n1,4", "3 columns, but this row has 2"},
                   {"m,a,b\n1,,2", "line 3, column 3"},
                   {"m,a,b,a", "twice"},
                   {"m,a,b\n1,4,(2)", "negative number"},
                   {"1,4,(2)", "negative number"},
                   {"m,a,b,note\n1,4,2,\"x\ny\"", "quote is not closed"},
                   {"mm,a,b", "a header names"},
                   {"a,b,c\n4,6,4", "the form has discriminant -28"}});
  EXPECT_THAT(problem_outcome("D = -4", -3), testing::HasSubstr("but -3 by the flag -D"));
}

TEST(ElementFile, ManyShortLinesOverALongDiscriminantAreWithinTheLimitOnWork) {
  std::string text = "D = 1 - 2^8000\n";
  for (int i = 0; i < 20000; ++i) {
    text += "1+√D\n";
  }
  EXPECT_EQ(read_elements(memory_source(text)).elements.size(), 20000);
}

TEST(ElementFile, InfersTheField) {
  EXPECT_EQ(elements_outcome("Units\n3 + sqrt(8)\n1/2\n1 - sqrt(18)"),
            "D=8 [3,1,1] [1,0,2] [2,-3,2]");
  EXPECT_EQ(elements_outcome("[2/3, -6]"), "Q [2,0,3] [-6,0,1]");
  EXPECT_EQ(elements_outcome("D = -12\nsqrt(-3)"), "D=-12 [0,1,2]");
  EXPECT_EQ(elements_outcome("i", -4), "D=-4 [0,1,2]");
  for (const auto& [text, start] : std::vector<TextCase>{
           {"√2\n√3", "not_in_order: line 2, column 1: sqrt(2) and sqrt(3) lie in different"},
           {"2\n1 - 1", "zero: line 2"},
           {"D=5\n[1, 1, 2]", "syntax: line 2, column 1: three"},
           {"Qfb(1, 1, 1)", "syntax: line 1"},
           {"1,000", "syntax: line 1, column 2"}}) {
    EXPECT_THAT(elements_outcome(text), testing::StartsWith(start)) << text;
  }
}

}  // namespace
}  // namespace qrefine::oracle
