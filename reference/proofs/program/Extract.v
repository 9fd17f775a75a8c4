(** Writes model.ml. Integers become Zarith's, by the directives that come with Coq and no others. *)

From Coq Require Import ExtrOcamlBasic ExtrOcamlZBigInt.
From Qrefine Require Import RationalIntegers Validation.

Extraction "model.ml"
  is_discriminant read_ideal index_in point_of
  unit_ideal generated sum product power quotient contains conjugate lift
  content multiplier_discriminant index norm
  refine refine_integers integer_of exponent exponent_in.
