#include "text/report.hpp"

#include <algorithm>

#include "protocol/decimal.hpp"
#include "protocol/pieces.hpp"

namespace qrefine::oracle {
namespace {

/// What the three kinds of report differ in.
struct ReportParts {
  std::size_t base_size;
  const std::vector<optimized::Exponents>& rows;  ///< A negative exponent is held modulo 2⁶⁴.
  bool is_lifted;
  EntryWriter base_element;
  EntryWriter input;
  const std::vector<Integer>* integers = nullptr;  ///< The inputs, if the base needs no names.
};

/// A few pieces at a time, so that the text is never held whole.
void write_lines(std::size_t count, const ReportStyle& style, const EntryWriter& line) {
  constexpr std::size_t step = 1 << 15;
  for (std::size_t start = 0; start < count; start += step) {
    const auto shifted = [&](std::size_t i, std::string& out) { line(start + i, out); };
    std::ranges::for_each(text_in_pieces(std::min(step, count - start), style.threads, shifted),
                          style.write);
  }
}

void write_parts(const ReportParts& parts, const std::vector<Origin>& origins,
                 const ReportStyle& style) {
  std::vector<std::uint32_t> holders(parts.base_size);
  for (std::size_t i = 0; style.only_shared && i < parts.rows.size(); ++i) {
    for (const auto& [position, exponent] : parts.rows[i]) {
      ++holders[position];
    }
  }
  const auto shares = [&](const optimized::Exponents& row) {
    return std::ranges::any_of(row, [&](const auto& entry) { return holders[entry.first] > 1; });
  };
  const auto name = [&](std::size_t position, std::string& out) {
    if (parts.integers != nullptr) {
      parts.base_element(position, out);
    } else {
      append_decimal(out += 'B', std::uint64_t{position + 1});
    }
  };
  const auto write_base = [&](const std::string& title, const auto& is_shown) {
    style.write(title);
    write_lines(parts.base_size, style, [&](std::size_t position, std::string& out) {
      if (is_shown(position)) {
        name(position, out += "  ");
        if (parts.integers == nullptr) {
          parts.base_element(position, out += " = ");
        }
        out += '\n';
      }
    });
  };

  const std::string total = std::to_string(parts.rows.size());
  const std::string end = parts.is_lifted ? ", once lifted:\n" : ":\n";
  if (!style.only_shared) {
    write_base(parts.base_size == 0 ? "Base: empty\n" : "Base:\n", [](auto) { return true; });
    style.write(parts.rows.empty() ? "Inputs: none\n" : "Inputs" + end);
  } else if (const auto count = std::ranges::count_if(parts.rows, shares); count == 0) {
    style.write("No two of the " + total + " inputs share a factor\n");
  } else {
    write_base("Shared factors:\n", [&](std::size_t position) { return holders[position] > 1; });
    std::vector<bool> is_cofactor(parts.base_size);
    for (const optimized::Exponents& row : parts.rows) {
      for (std::size_t i = shares(row) ? 0 : row.size(); i < row.size(); ++i) {
        is_cofactor[row[i].first] = holders[row[i].first] == 1;
      }
    }
    if (parts.integers == nullptr && std::ranges::count(is_cofactor, true) > 0) {
      write_base("Their cofactors:\n", [&](std::size_t i) -> bool { return is_cofactor[i]; });
    }
    style.write("Inputs that share one, " + std::to_string(count) + " of " + total + end);
  }

  write_lines(parts.rows.size(), style, [&](std::size_t i, std::string& out) {
    const optimized::Exponents& row = parts.rows[i];
    if (style.only_shared && !shares(row)) {
      return;
    }
    const auto& [line, label] = origins[i];
    out.append("  ").append(label.empty() && style.only_shared ? "line " + std::to_string(line)
                                                               : label);
    parts.input(i, out += label.empty() && !style.only_shared ? "" : ": ");
    const bool is_negative = parts.integers != nullptr && (*parts.integers)[i] < 0;
    out += parts.is_lifted ? " -> " : is_negative ? " = -" : " = ";
    for (std::size_t j = 0; j < row.size(); ++j) {
      name(row[j].first, out += j == 0 ? "" : " * ");
      if (row[j].second != 1) {
        out += '^' + std::to_string(static_cast<std::int64_t>(row[j].second));
      }
    }
    out += row.empty() ? "1\n" : "\n";
  });
}

template <typename Values, typename Append>
EntryWriter each_of(const Values& values, Append append) {
  return [&values, append](std::size_t i, std::string& out) {
    // The limbs of a sorted base lie all over the heap.
    if constexpr (requires { values[i].m; }) {
      const Triple& later = values[std::min(i + 4, values.size() - 1)];
      for (const Integer* number : {&later.m, &later.a, &later.b}) {
        __builtin_prefetch(number->get_mpz_t()->_mp_d);
      }
    }
    append(out, values[i]);
  };
}

}  // namespace

void write_report(const Calculator& calculator, const Problem& problem, const Refined& answer,
                  const ReportStyle& style) {
  if (!answer.discriminant) {
    const auto append = [](std::string& out, const Integer& value) { append_decimal(out, value); };
    write_parts({answer.integers.size(), answer.exponents, false, each_of(answer.integers, append),
                 each_of(problem.integers, append), &problem.integers},
                problem.origins, style);
    return;
  }
  const std::string lifted = ", lifted by the square factor in " +
                             print_square_factor(*calculator.discriminant, answer.lift);
  style.write("Order: D = " + answer.discriminant->get_str() +
              (answer.lift == 1 ? ", unchanged" : lifted) + "\n");
  write_parts({answer.ideals.size(), answer.exponents, answer.lift != 1,
               each_of(answer.ideals, append_ideal), each_of(problem.ideals, append_ideal)},
              problem.origins, style);
}

void write_report(const Calculator& calculator, const Problem& problem, const Json& response,
                  const ReportStyle& style) {
  const Json unpacked = parse_json(dump(response));
  const Field fields = Field::response(unpacked);
  const Integer lift = fields["lift"].integer();
  style.write("Order: O = " + print_order(fields["order"].json(), *calculator.field) +
              (lift == 1 ? ", unchanged\n" : ", lifted by the index " + lift.get_str() + "\n"));
  const auto rows = fields["exponents"].each([](const Field& row) {
    return row.each([](const Field& entry) {
      return optimized::Exponents::value_type(entry.at(0).integer().get_ui(),
                                              entry.at(1).integer().get_si());
    });
  });
  const auto append = [&](std::string& out, const Json& ideal) {
    out += print_ideal(ideal, *calculator.field);
  };
  const Json::Array& base = fields["base"].json().items();
  write_parts(
      {base.size(), rows, lift != 1, each_of(base, append), each_of(problem.field_ideals, append)},
      problem.origins, style);
}

}  // namespace qrefine::oracle
