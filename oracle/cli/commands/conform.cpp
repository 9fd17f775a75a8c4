#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <memory>
#include <system_error>

#include "commands/case_flags.hpp"
#include "commands/json_lines.hpp"
#include "commands/terminal.hpp"
#include "conform/run.hpp"
#include "service/answer.hpp"
#include "service/registry.hpp"

namespace qrefine::oracle {
namespace {

struct ConformFlags {
  CaseFlags cases;
  std::vector<std::string> vectors;
  std::string junit;
  std::string program;
  RunOptions run;
};

void add_seconds_flag(CLI::App& command, const std::string& flag, Seconds& value, double least,
                      const std::string& help) {
  const auto read = [flag, least, &value](const double& seconds) {
    if (!(seconds >= least && seconds <= 1e6)) {
      throw CLI::ValidationError(
          flag, "expected seconds from " + CLI::detail::to_string(least) + " to 1000000");
    }
    value = Seconds(seconds);
  };
  command.add_option_function<double>(flag, read, help)
      ->type_name("SECONDS")
      ->default_str(CLI::detail::to_string(value.count()));
}

/// The file itself, or a directory's *.jsonl in the order of their names.
std::vector<std::string> vector_files(const std::string& path) {
  std::error_code not_a_directory;
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(path, not_a_directory)) {
    if (entry.path().extension() == ".jsonl") {
      files.push_back(entry.path());
    }
  }
  std::ranges::sort(files);
  return not_a_directory ? std::vector{path} : files;
}

Json parse_vector(std::string_view line) {
  try {
    const Json item = parse_json(line);
    const Field request = Field::request(item)["request"];
    operation_named(request["op"].string());
    Json parsed = Json::object({{"request", request.json()}});
    echo_id(item, parsed);
    return parsed;
  } catch (...) {
    return error_response(current_error());
  }
}

void read_vectors(const std::string& file, std::vector<Case>& cases) {
  std::size_t count = 0;
  reply_to_lines(file, parse_vector, [&](const Json& item) {
    const std::string place = file + ", case " + std::to_string(++count);
    if (const Json* error = item.find("error")) {
      throw Error("syntax", place + ": " + error->find("message")->text());
    }
    const Json* id = item.find("id");
    cases.push_back(
        {id != nullptr && id->is_string() ? id->text() : place, {}, *item.find("request")});
  });
}

std::vector<Case> chosen_vectors(const ConformFlags& flags) {
  std::vector<Case> cases;
  for (const std::string& path : flags.vectors) {
    for (const std::string& file : vector_files(path)) {
      read_vectors(file, cases);
    }
  }
  const std::vector<std::string>& names = flags.cases.operations;
  std::erase_if(cases, [&](const Case& item) {
    return !names.empty() && std::ranges::count(names, item.request.find("op")->text()) == 0;
  });
  return cases;
}

void write_junit(const std::string& path, const std::string& text) {
  std::ofstream file(path, std::ios::binary);
  file << text;
  file.close();
  if (!file) {
    throw std::system_error(errno, std::generic_category(), "cannot write " + path);
  }
}

void conform(const CLI::App& command, ConformFlags flags) {
  if (const std::vector<std::string> extra = command.remaining(); !extra.empty()) {
    throw CLI::ValidationError(extra.front(), "not an option of conform; put -- before COMMAND");
  }
  if (!flags.program.empty()) {
    flags.run.command.insert(flags.run.command.begin(), flags.program);
  }
  if (flags.run.command.empty()) {
    throw CLI::RequiredError("COMMAND");
  }
  flags.run.keep_records = command.count("--junit") > 0;
  flags.run.on_finding = write_line;
  flags.run.on_progress = show_progress;
  const CaseSequence sequence = flags.cases.sequence();
  const std::vector<Case> vectors = chosen_vectors(flags);
  std::uint64_t count = flags.cases.count;
  if (!flags.vectors.empty() && (command.count("--count") == 0 || count > vectors.size())) {
    count = vectors.size();
  }
  if (flags.run.keep_records) {
    write_junit(flags.junit, "");  // Fails early, and leaves no report of an earlier run.
  }

  stop_supervisor_on_signals();
  ConformanceRun run(flags.run);
  for (std::uint64_t position = 0; position < count; ++position) {
    if (flags.cases.selects(position) &&
        !run.test(flags.vectors.empty() ? sequence.at(position) : vectors[position])) {
      break;
    }
  }
  const Report report = run.finish();
  write_output(summary_text(report));
  flush_output();
  if (flags.run.keep_records) {
    write_junit(flags.junit, junit_text(report));
  }
  if (!report.succeeded()) {
    throw CLI::RuntimeError(1);
  }
}

}  // namespace

void add_conform_command(CLI::App& program, std::vector<std::string> words) {
  CLI::App& command = add_command(program, "conform", "Test a program that speaks the protocol",
                                  "qrefine conform --op refine,product -- qrefine eval");
  const auto flags = std::make_shared<ConformFlags>();
  flags->run.command = std::move(words);
  flags->cases.add_to(command);
  command
      .add_option("--vectors", flags->vectors,
                  "Take the cases from a file that gen wrote, or from a directory's *.jsonl")
      ->allow_extra_args(false)
      ->type_name("FILE")
      ->excludes("--seed", "--bits");
  command.add_option("--junit", flags->junit, "Write a JUnit XML report")->type_name("FILE");
  add_seconds_flag(command, "--timeout", flags->run.timeout, 0.001,
                   "The time for each response, start-up included");
  add_seconds_flag(command, "--shrink", flags->run.shrink_effort, 0,
                   "The time to spend on shrinking each failure");
  command.add_option("COMMAND", flags->program, "After --, the program and its arguments");
  command.allow_extras();
  command.callback([&command, flags] { conform(command, *flags); });
}

}  // namespace qrefine::oracle
