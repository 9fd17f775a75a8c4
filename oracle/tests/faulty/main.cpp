// faulty_implementation NAME speaks the protocol with the mistake of that name.

#include <sys/resource.h>

#include <algorithm>
#include <iostream>

#include "faulty/mistake.hpp"
#include "service/answer.hpp"

namespace qrefine::oracle::test {
namespace {

Json respond_with(const Mistake& mistake, const Json& request) {
  if (request.find("op")->text() != mistake.op) {
    return error_response({"unsupported", "this program has one operation"});
  }
  try {
    return mistake.answer(request);
  } catch (...) {
    return error_response(current_error());
  }
}

int serve(std::string_view name) {
  const auto mistake = std::ranges::find(mistakes(), name, &Mistake::name);
  if (mistake == mistakes().end()) {
    std::cerr << "usage: faulty_implementation MISTAKE\n";
    return 2;
  }
  for (std::string line; std::getline(std::cin, line);) {
    const Json request = parse_json(line);
    Json response = respond_with(*mistake, request);
    echo_id(request, response);
    std::cout << dump(response) << std::endl;
  }
  return 0;
}

}  // namespace
}  // namespace qrefine::oracle::test

int main(int argc, char** argv) {
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  return qrefine::oracle::test::serve(argc == 2 ? argv[1] : "");
}
