#include "service/answer.hpp"

#include <optional>

#include "protocol/host_guard.hpp"
#include "qrefine/optimized/error.hpp"
#include "qrefine/reference/error.hpp"
#include "service/notes.hpp"
#include "service/registry.hpp"

namespace qrefine::oracle {
namespace {

Json apply_engine(const Operation& operation, const Json& request, Engine engine,
                  const optimized::Options& options) {
  const auto by = engine == Engine::reference ? operation.by_reference : operation.by_optimized;
  return by(Field::request(request), options);
}

}  // namespace

Json evaluate(const Json& request, Engine engine, const optimized::Options& options) {
  try {
    return apply_engine(operation_of(request), request, engine, options);
  } catch (...) {
    throw current_error();
  }
}

Json respond(std::string_view line, Engine engine, const optimized::Options& options) {
  Json request;
  Json response;
  const Operation* operation = nullptr;
  std::optional<HostGuard> guard;
  try {
    guard.emplace();
    request = parse_json(line);
    operation = &operation_of(request);
    response = apply_engine(*operation, request, engine, options);
  } catch (...) {
    response = error_response(current_error());
  }
  Json::Array notes = operation == nullptr ? Json::Array() : notes_on(request, *operation);
  if (!notes.empty()) {
    response.set("notes", Json::array(std::move(notes)));
  }
  echo_id(request, response);
  return response;
}

void echo_id(const Json& request, Json& response) {
  if (const Json* id = request.find("id")) {
    response.members().emplace(response.members().begin(), "id", *id);
  }
}

Json error_response(const Error& error) {
  return Json::object({{"error", Json::object({{"code", Json::string(error.code())},
                                               {"message", Json::string(error.what())}})}});
}

Error current_error() {
  try {
    throw;
  } catch (const Error& error) {
    return error;
  } catch (const reference::Error& error) {
    return {error.code(), error.what()};
  } catch (const optimized::Error& error) {
    return {error.code(), error.what()};
  } catch (const std::bad_alloc&) {
    return {"limit", "there is not enough memory"};
  }
}

std::string answer(std::string_view request, Engine engine) {
  return dump(respond(request, engine));
}

}  // namespace qrefine::oracle
