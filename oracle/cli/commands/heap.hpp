#pragma once

namespace qrefine::oracle {

/// Sets glibc's heap up for large problems, which otherwise spend a fifth of their time in page
/// faults. It is a choice for a whole process, so the library never makes it. Call it first.
void prepare_heap();

}  // namespace qrefine::oracle
