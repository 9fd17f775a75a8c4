#include "support/dice.hpp"

namespace qrefine::reference::sample {

int Dice::between(int least, int most) {
  return least + static_cast<int>(random_.next() % (most - least + 1));
}

Integer Dice::words(int most) {
  Integer result = 0;
  for (int count = between(1, most); count > 0; --count) {
    result = (result << 64) + static_cast<unsigned long>(random_.next());
  }
  return result + 1;
}

Integer Dice::integer() {
  const int kind = between(1, 8);
  if (kind > 2) {
    return kind > 5 ? between(-3, 3) : between(-40, 40);
  }
  const int factor = sign();
  if (kind == 2) {
    return factor * words(4);
  }
  const Integer power_of_two = Integer(1) << between(1, 130);
  return factor * (power_of_two + between(-1, 1));
}

std::vector<Integer> smaller_integers(const Integer& n) {
  std::vector<Integer> result;
  for (std::size_t shift = mpz_sizeinbase(n.get_mpz_t(), 2); n != 0 && shift > 1; shift /= 2) {
    result.emplace_back(n / (Integer(1) << shift));
  }
  for (Integer step = abs(n) == 1 ? n : Integer(n / 2); step != 0; step /= 2) {
    result.emplace_back(n - step);
  }
  if (n < 0) {
    result.emplace_back(-n);
  }
  return result;
}

}  // namespace qrefine::reference::sample
