#include "operations/quadratic/forms/form_families.hpp"

#include <algorithm>
#include <array>

#include "drawing/draw.hpp"
#include "reference/quadratic/forms/neighbours.hpp"

namespace qrefine::oracle {
namespace {

reference::Form times(const Integer& factor, const reference::Form& form) {
  return {factor * form.a, factor * form.b, factor * form.c};
}

/// A primitive form: a small one, squared until its coefficients are of the full size.
reference::Form draw_primitive_form(Source& source, const reference::Order& order) {
  reference::Form form = to_form(unit_ideal(order));
  for (std::size_t size = 1; size < bit_length(order.discriminant()); size *= 2) {
    form = compose(form, form);
    if (const reference::Ideal ideal = draw_small_ideal(source, order); is_invertible(ideal)) {
      form = compose(form, to_form(ideal));
    }
  }
  return form;
}

FormSample primitive_sample(Source& source, const Integer& discriminant) {
  const reference::Order order(discriminant);
  return {draw_primitive_form(source, order), draw_primitive_form(source, order)};
}

// In the samples, `bits` is the size of a discriminant, and `real_bits` that of a positive one.

FormSample definite_sample(Source& source, unsigned bits, unsigned /*real_bits*/) {
  return primitive_sample(source, draw_signed_discriminant(source, bits, -1));
}

FormSample negative_sample(Source& source, unsigned bits, unsigned real_bits) {
  const auto [first, second] = definite_sample(source, bits, real_bits);
  return {times(-1, first), times(source.one_in(2) ? 1 : -1, second)};
}

FormSample indefinite_sample(Source& source, unsigned /*bits*/, unsigned real_bits) {
  return primitive_sample(source, draw_signed_discriminant(source, real_bits, 1));
}

FormSample tie_sample(Source& source, unsigned bits, unsigned /*real_bits*/) {
  if (source.restrictions().has(Property::prime)) {
    throw Misfit();  // Only the principal class has a tie.
  }
  const Integer a = source.positive(source.one_in(3) ? 0 : bits / 2);
  const Integer extra = source.natural(source.one_in(3) ? 1 : bits / 2);
  reference::Form form{a, source.one_in(2) ? a : 0, a + extra};
  if (source.one_in(2)) {
    form = {a, extra % (a + 1), a};
  }
  return {{form.a, -form.b, form.c}, {form.c, form.b, form.a}};
}

FormSample near_square_sample(Source& source, unsigned bits, unsigned /*real_bits*/) {
  const reference::Order order(draw_short_period_discriminant(source, bits));
  return {to_form(source.one_in(2) ? unit_ideal(order) : draw_small_ideal(source, order)),
          draw_primitive_form(source, order)};
}

struct OrderWithConductor {
  reference::Order order;
  Integer conductor;
};

OrderWithConductor draw_suborder(Source& source, unsigned bits, unsigned real_bits) {
  const int sign = source.one_in(2) ? 1 : -1;
  const unsigned size = sign > 0 ? real_bits : bits;
  const Integer f = draw_conductor(source, size / 2);
  return {reference::Order(draw_discriminant_of_sign(source, bits_beside(size, f), sign, f)), f};
}

FormSample conductor_sample(Source& source, unsigned bits, unsigned real_bits) {
  const auto [order, f] = draw_suborder(source, bits, real_bits);
  return {to_form(draw_hidden_ideal(source, order, f)),
          source.one_in(2) ? to_form(draw_hidden_ideal(source, order, f))
                           : draw_primitive_form(source, order)};
}

FormSample imprimitive_sample(Source& source, unsigned bits, unsigned real_bits) {
  const auto [order, f] = draw_suborder(source, bits, real_bits);
  const Integer part = gcd(f, source.pick(std::array{0, 0, 1, 2, 3, 6}));
  return {times(f, draw_primitive_form(source, overorder(order, f))),
          times(part, draw_primitive_form(source, overorder(order, part)))};
}

/// The principal form, and forms whose a have small primes and often share a large factor.
FormSample small_sample(Source& source, unsigned bits, unsigned real_bits) {
  const int sign = source.one_in(2) ? 1 : -1;
  const reference::Order order(draw_signed_discriminant(source, sign > 0 ? real_bits : bits, sign));
  const auto small = [&] {
    const reference::Ideal ideal = draw_small_ideal(source, order);
    return is_invertible(ideal) && !source.one_in(4) ? ideal : unit_ideal(order);
  };
  const auto most_exponent = static_cast<unsigned>(bit_length(order.discriminant()) / 12 + 1);
  const unsigned exponent = source.one_in(2) ? 1 : source.between(1, most_exponent);
  const reference::Ideal first = power(small(), exponent);
  const reference::Ideal shared = source.one_in(2) ? first : conjugate(first);
  return {to_form(first), source.one_in(4) ? draw_primitive_form(source, order)
                                           : to_form(product(shared, small()))};
}

}  // namespace

Integer draw_short_period_discriminant(Source& source, unsigned bits) {
  const Integer k = bits > 8 && source.one_in(3)
                        ? draw_word_boundary(source)
                        : Integer(source.positive(std::min(bits, 256U) / 2) + 2);
  const int offset = source.pick(std::array{-4, 4, -8, 8});
  return (offset * offset == 64 || source.one_in(2) ? 4 : 1) * k * k + offset;
}

reference::Form scrambled(const reference::Form& form, Source& source, unsigned bits) {
  reference::Substitution matrix{1, source.integer(1), 0, 1};
  const unsigned size = source.below(std::min(bits, form_case_bits) + 1);
  const unsigned stride = source.one_in(4) ? size : 2;
  for (unsigned length = 0; length < size; length += stride) {
    matrix = matrix * reference::neighbour_matrix(source.integer(stride + 1));
  }
  const reference::Form image = substitute(form, matrix);
  return source.restrictions().has(Property::reduced) ? reduce(image).form : image;
}

reference::Form moved_along_cycle(const reference::Form& form, Source& source) {
  reference::Form moved = reduce(form).form;
  const Integer root = floor_root(order_of(form));
  for (unsigned steps = source.below(source.one_in(4) ? 1000 : 8); root > 0 && steps > 0; --steps) {
    step_right(moved, root);
  }
  return moved;
}

std::vector<Family> form_families(Cycles cycles,
                                  Json (*to_request)(const FormSample&, Source&, unsigned bits),
                                  unsigned most_bits) {
  const auto family = [&](std::string_view tag, std::string_view mistake,
                          FormSample (*sample)(Source&, unsigned, unsigned)) {
    const unsigned real_cap = cycles == Cycles::walked ? walked_case_bits : form_case_bits;
    return Family{tag, mistake, [=](Source& source, unsigned bits) {
                    const unsigned size = std::min(bits, most_bits);
                    FormSample forms = sample(source, size, std::min(size, real_cap));
                    if (source.restrictions().has(Property::reduced)) {
                      forms = {reduce(forms.first).form, reduce(forms.second).form};
                    }
                    return to_request(forms, source, size);
                  }};
  };
  return {
      family("definite", "Confuses a positive definite class with its inverse, or overflows.",
             definite_sample),
      family("negative-definite", "Takes a to be positive when the discriminant is negative.",
             negative_sample),
      family("indefinite", "Expects one reduced form a class, or ignores the sign of a.",
             indefinite_sample),
      family("ties", "Leaves b negative when |b| = a or a = c.", tie_sample),
      family("near-square", "Compares with a rounded square root of the discriminant.",
             near_square_sample),
      family("conductor", "Takes a primitive form's a to be coprime to the conductor.",
             conductor_sample),
      family("imprimitive", "Takes every form to be primitive, and every ideal invertible.",
             imprimitive_sample),
      family("small-forms", "Fails on the principal form, or on two a that share a factor.",
             small_sample),
  };
}

}  // namespace qrefine::oracle
