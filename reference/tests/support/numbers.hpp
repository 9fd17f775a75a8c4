#pragma once

#include <rapidcheck.h>

#include <cstddef>
#include <vector>

#include "qrefine/reference/module.hpp"
#include "qrefine/reference/order.hpp"
#include "reference/linear/matrix.hpp"
#include "thesis/numbers.hpp"

namespace qrefine::reference::sample {

/// Uniform; shrinks towards `least`.
rc::Gen<int> between(int least, int most);

rc::Gen<Integer> integers();
rc::Gen<Integer> positive_integers();

/// With entries in [−bound, bound], many of them 0; for bound = 0, with entries of any size.
rc::Gen<Matrix> matrices(std::size_t rows, std::size_t columns, int bound = 0);
rc::Gen<Matrix> unimodular_matrices(std::size_t size);

// Numbers and modules of the field of an order.

rc::Gen<Element> elements(const Order& order);
rc::Gen<Element> nonzero_elements(const Order& order);
rc::Gen<Element> irrationals(const Order& order);
rc::Gen<std::vector<Element>> element_lists(const Order& order);

/// Of any rank.
rc::Gen<Module> modules(const Order& order);
rc::Gen<Module> full_modules(const Order& order);

/// Those whose multiplier ring is the order.
rc::Gen<Module> modules_belonging_to(const Order& order);

rc::Gen<Element> members(const Module& module);

/// Members divided by small integers, so that some lie in the module and some just miss it.
rc::Gen<Element> near_members(const Module& module);

/// Of a full module.
rc::Gen<thesis::FieldBasis> bases(const Module& module);

}  // namespace qrefine::reference::sample
