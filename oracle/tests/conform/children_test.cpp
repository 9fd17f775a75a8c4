// Commands that break the protocol, and what they leave behind.

#include "conform/harness.hpp"
#include "conform/quoting.hpp"

namespace qrefine::oracle::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// Starts a grandchild, one in a session of its own and an orphan of that, and notes all pids.
const std::string spawn_family = R"(
  sleep 100 & echo $! >>pids
  setsid sh -c '(sleep 100 & echo $! >>pids); echo $$ >>pids; : >ready; exec sleep 100' &
  echo $$ >>pids
  until [ -e ready ]; do sleep 0.02; done
)";

const std::string list_survivors =
    R"sh(for pid in $(cat pids); do kill -0 $pid 2>/dev/null && echo "$pid"; done; wc -l <pids)sh";

TEST_F(Conform, AMissingCommandIsBadUsage) {
  const Printed run = shell("qrefine conform -- ./absent");
  EXPECT_EQ(run.status, 2);
  EXPECT_THAT(run.text, HasSubstr("cannot run ./absent: No such file or directory"));
  EXPECT_THAT(shell(": >plain; qrefine conform -- ./plain").text, HasSubstr("Permission denied"));
}

TEST_F(Conform, StopsEarlyIfTheCommandNeverAnswers) {
  const Printed run = conform("", "echo no such module >&2; exit 3");
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.text, HasSubstr("exited with status 3"));
  EXPECT_THAT(run.labelled("stderr"), testing::ElementsAre("no such module"));
  EXPECT_THAT(run.text, HasSubstr("0 passed, 5 failed"));
}

TEST_F(Conform, NamesEachBreachOfTheProtocol) {
  const std::vector<std::pair<std::string, std::string>> children = {
      {"kill -KILL $$", "killed by signal 9"},
      {"read -r line; printf '{'", "crashed"},
      {"exec >&-; cat >/dev/null; exec sleep 100", "closed its standard output"},
      {"echo Welcome; cat", "not_json"},
      {"echo 42; cat", "not a JSON object"},
      {"echo; cat", "not_json"},
      {R"(echo '{"id":7}'; cat)", "wrong_id"},
      {"cat /dev/zero", "flood"},
      {"cat", "malformed"}};
  for (const auto& [child, message] : children) {
    const Printed run = conform("--op norm --count 1 --shrink 0 --timeout 60", child);
    EXPECT_EQ(run.status, 1) << child;
    EXPECT_THAT(run.text, HasSubstr(message));
    EXPECT_LT(run.text.size(), 10000U) << child;
  }
}

TEST_F(Conform, SurvivesAClosedInputAndGoesOn) {
  const Printed run = conform("--op norm --count 3 --shrink 0", R"(
      [ -e again ] && exec qrefine eval
      : >again; read -r line; exec <&-; echo "$line" | qrefine eval; exec sleep 100)");
  EXPECT_THAT(run.text, HasSubstr("closed its standard input"));
  EXPECT_THAT(run.text, HasSubstr("2 passed, 1 failed"));
}

TEST_F(Conform, TimesOutWhateverTheCommandDoesMeanwhile) {
  // The long request fills the pipe of a command that does not read.
  shell(R"(printf '{"request":{"op":"refine","integers":[1%0200000d]}}\n' 0 >long.jsonl)");
  for (const char* child : {"sleep 100", "yes >&2", "while printf 1; do sleep 0.01; done"}) {
    const Printed run = conform("--vectors long.jsonl --timeout 0.2", child);
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(run.text.substr(0, 100), HasSubstr(": timeout\n"));
    EXPECT_LT(run.text.size(), 1000000U);
  }
}

TEST_F(Conform, ShrinksARequestThatHangs) {
  const Printed run = conform("--op norm --count 10 --timeout 0.5 --shrink 0.1", R"(
      while read -r line; do
        case $line in *'"D":"-'*) sleep 100 ;; esac
        echo '{"error":{"code":"unsupported"}}'
      done)");
  EXPECT_THAT(run.text, HasSubstr(": timeout\n"));
  EXPECT_THAT(run.labelled("request"), testing::ElementsAre(HasSubstr(R"("D":"-)")));
  EXPECT_THAT(run.labelled("note"), testing::ElementsAre(HasSubstr("ran out of time")));
}

TEST_F(Conform, GoesOnWithAnOperationThatKeepsCrashing) {
  const Printed run = conform("--op norm --count 36 --shrink 0", R"(
      while read -r line; do
        case $line in *'"D":"-'*) exit 1 ;; esac
        echo '{"index":0,"norm":0}'
      done)");
  EXPECT_THAT(run.text, HasSubstr(": crashed\n"));
  EXPECT_THAT(run.text, HasSubstr(": wrong_answer\n"));
  EXPECT_THAT(run.text, HasSubstr("0 passed, 36 failed, 0 skipped"));
}

TEST_F(Conform, DropsWhatKeepsTimingOut) {
  const std::string child = R"(
      while read -r line; do
        case $line in *'"op":"norm"'*) sleep 100 ;; esac
        echo '{"error":{"code":"unknown_op"}}'
      done)";
  const std::string flags = "--op sum,norm --count 20 --shrink 0 --timeout 0.3";
  EXPECT_THAT(conform(flags, child).text, HasSubstr("norm timed out 5 times"));
  const Printed run = conform(flags + " --family small", child);
  EXPECT_THAT(run.text, HasSubstr("norm/small timed out 2 times"));
  EXPECT_THAT(run.text, testing::ContainsRegex("\nnorm +0 +2 +8\n"));
}

TEST_F(Conform, ARestartIsNoPartOfTheNextCase) {
  const Printed run = conform("--op norm --count 3 --shrink 0 --timeout 2", R"(
      [ -e again ] && sleep 2.2 && exec qrefine eval
      : >again; sed -u 1q | qrefine eval)");
  EXPECT_THAT(run.text, HasSubstr("2 passed, 1 failed"));
}

TEST_F(Conform, ShrinksEachErrorTextAndEachCrashByItself) {
  // The fault of the long requests would slide to that of the short ones.
  for (const std::string fail :
       {R"(echo "{\"error\":{\"code\":\"x\",\"message\":\"$1\"}}")", R"(echo "$1" >&2; exit 1)"}) {
    const Printed run = conform("--op units --family imaginary,real --count 24 --shrink 2",
                                "fail() { " + fail + R"(; }
      while read -r line; do
        case $line in
          *'"D":"-'[0-9][0-9][0-9]*) fail "overflow at ${#line}" ;;
          *'"D":"-'*) fail "too small: ${#line}" ;;
          *) echo '{"error":{"code":"unsupported"}}' ;;
        esac
      done; exit 0)");
    EXPECT_THAT(run.labelled("request"),
                testing::UnorderedElementsAre(R"({"op":"units","D":"-3"})",
                                              testing::ContainsRegex(R"("-1[0-9][0-9]")")))
        << run.text;
  }
}

TEST_F(Conform, ShowsHowTheCommandEndedHoweverMuchItWrites) {
  const Printed run =
      conform("--op norm --count 2 --junit report.xml",
              "qrefine eval; seq 100000; seq 100000 >&2; echo 8 bytes leaked >&2; exit 3");
  EXPECT_EQ(run.status, 0);
  EXPECT_LT(run.text.size(), 10000U);
  for (const std::string& text : {run.text, shell("cat report.xml").text}) {
    EXPECT_THAT(text, HasSubstr("exited with status 3"));
    EXPECT_THAT(text, HasSubstr("8 bytes leaked"));
  }
  EXPECT_THAT(conform("--op norm --count 2", "qrefine eval; echo bye >&2").text,
              Not(HasSubstr("bye")));
}

TEST_F(Conform, SaysWhenAFailureNeedsEarlierRequests) {
  const Printed run = conform("--op norm --count 5", "sed -u 4q | qrefine eval");
  EXPECT_THAT(run.text, HasSubstr("4 passed, 1 failed"));
  EXPECT_THAT(run.labelled("note"), testing::ElementsAre(HasSubstr("an earlier request")));
}

TEST_F(Conform, KeepsOneProcessAndLetsItEndByItself) {
  EXPECT_EQ(
      conform("--op norm --count 20", "echo start >>log; qrefine eval; echo end >>log").status, 0);
  EXPECT_EQ(shell("cat log").text, "start\nend\n");
}

TEST_F(Conform, LeavesNoProcessBehind) {
  for (const char* rest : {"exec qrefine eval", "echo rubbish; trap '' TERM; wait"}) {
    shell("rm -f pids ready");
    EXPECT_THAT(conform("--op norm --count 1", spawn_family + rest).text,
                Not(HasSubstr("timeout")));
    EXPECT_EQ(shell(list_survivors).text, "4\n") << rest;
  }
}

TEST_F(Conform, LeavesNoProcessBehindAfterASignal) {
  for (const auto& [signal, status] : {std::pair("INT", 130), {"TERM", 143}, {"KILL", 137}}) {
    // The command sends the signal, since a shell's background job would ignore SIGINT.
    const std::string child = spawn_family + "kill -" + signal + " $(cat runner); wait";
    const std::string runner =
        "echo $$ >runner; exec env --default-signal qrefine conform -- sh -c " + shell_word(child);
    const Printed run = shell("rm -f pids ready; sh -c " + shell_word(runner) +
                              "; echo $? >status; (" + list_survivors + ") >at_once");
    EXPECT_EQ(shell("cat status").text, std::to_string(status) + "\n") << run.text;
    // After SIGKILL, the supervisor works on alone. shell() waited for it, as it holds the output
    // open.
    EXPECT_EQ(shell(status == 137 ? list_survivors : "cat at_once").text, "4\n") << signal;
  }
}

}  // namespace
}  // namespace qrefine::oracle::test
