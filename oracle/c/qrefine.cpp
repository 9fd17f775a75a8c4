#include "qrefine/qrefine.h"

#include <cstdlib>
#include <cstring>

#include "service/answer.hpp"
#include "service/judge.hpp"

namespace qrefine::oracle {
namespace {

std::string_view required(const char* text, const std::string& name) {
  if (text == nullptr) {
    throw Error("syntax", "the " + name + " is a null pointer");
  }
  return text;
}

Engine engine_named(const char* name) {
  if (name == nullptr || std::strcmp(name, "optimized") == 0) {
    return Engine::optimized;
  }
  if (std::strcmp(name, "reference") == 0) {
    return Engine::reference;
  }
  throw Error("syntax", R"(the engine is "optimized" or "reference")");
}

/// Inside a catch block.
Error any_error() {
  try {
    return current_error();
  } catch (const std::exception& fault) {
    return {"internal", std::string("a fault in qrefine: ") + fault.what()};
  }
}

/// The text of `work`, or of its error, for the caller to free.
template <typename Work>
char* exported(const Work& work) noexcept {
  try {
    std::string text;
    try {
      text = work();
    } catch (...) {
      text = dump(error_response(any_error()));
    }
    return strdup(text.c_str());
  } catch (...) {
    return nullptr;
  }
}

}  // namespace
}  // namespace qrefine::oracle

namespace oracle = qrefine::oracle;

char* qrefine_answer(const char* request, const char* engine) {
  return oracle::exported([&] {
    return oracle::answer(oracle::required(request, "request"), oracle::engine_named(engine));
  });
}

char* qrefine_check(const char* request, const char* response) {
  return oracle::exported([&] {
    return dump(to_json(oracle::check(oracle::required(request, "request"),
                                      oracle::required(response, "response"))));
  });
}

char* qrefine_generate(const char* op, uint64_t seed, uint64_t position, unsigned bits) {
  return oracle::exported(
      [&] { return oracle::generate(oracle::required(op, "operation"), seed, position, bits); });
}

void qrefine_free(char* result) { std::free(result); }

const char* qrefine_version() { return QREFINE_VERSION; }
