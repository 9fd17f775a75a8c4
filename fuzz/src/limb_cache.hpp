#pragma once

namespace qrefine::fuzz {

/// While one exists, GMP reuses its short blocks. The reference makes so many temporaries that
/// AddressSanitizer's allocator would take most of a campaign's time. The blocks still come from
/// malloc at their exact sizes, so numbers may outlive the cache. No other thread may use GMP
/// meanwhile, and caches do not nest.
class LimbCache {
 public:
  LimbCache();
  LimbCache(const LimbCache&) = delete;
  LimbCache& operator=(const LimbCache&) = delete;
  ~LimbCache();
};

}  // namespace qrefine::fuzz
