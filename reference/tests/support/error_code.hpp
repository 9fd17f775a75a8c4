#pragma once

#include <string>

#include "qrefine/reference/error.hpp"

/// The code of the reference::Error that an expression throws, or "none".
#define THROWN_CODE(...)                                 \
  [&]() -> std::string {                                 \
    try {                                                \
      static_cast<void>(__VA_ARGS__);                    \
    } catch (const ::qrefine::reference::Error& error) { \
      return error.code();                               \
    }                                                    \
    return "none";                                       \
  }()
