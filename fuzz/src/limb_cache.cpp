#include "limb_cache.hpp"

#include <gmp.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <new>

namespace qrefine::fuzz {
namespace {

struct SpareBlock {
  SpareBlock* next;
};

/// A list for each size in bytes.
std::array<SpareBlock*, 257> spare_blocks;

void* take_block(std::size_t size) {
  if (size >= spare_blocks.size() || spare_blocks[size] == nullptr) {
    return std::malloc(size);
  }
  SpareBlock* block = spare_blocks[size];
  spare_blocks[size] = block->next;
  return block;
}

void give_back_block(void* block, std::size_t size) {
  if (size < sizeof(SpareBlock) || size >= spare_blocks.size()) {
    std::free(block);
  } else {
    spare_blocks[size] = new (block) SpareBlock{spare_blocks[size]};
  }
}

void* resize_block(void* block, std::size_t old_size, std::size_t size) {
  void* resized = std::memcpy(take_block(size), block, std::min(old_size, size));
  give_back_block(block, old_size);
  return resized;
}

}  // namespace

LimbCache::LimbCache() { mp_set_memory_functions(take_block, resize_block, give_back_block); }

LimbCache::~LimbCache() {
  mp_set_memory_functions(nullptr, nullptr, nullptr);
  for (std::size_t size = 0; size < spare_blocks.size(); ++size) {
    while (spare_blocks[size] != nullptr) {
      std::free(take_block(size));
    }
  }
}

}  // namespace qrefine::fuzz
