(** Writes model.ml. Integers become Zarith's, by the directives that come with Coq and no others. *)

From Coq Require Import ExtrOcamlBasic ExtrOcamlZBigInt.
From Qrefine Require Import Model.Checker Model.Reduction.

Extraction "model.ml"
  is_discriminant read_ideal index_in point_of
  unit_ideal generated sum product power quotient contains conjugate lift
  content multiplier_discriminant index norm
  refine refine_integers table rows_of totals_of check check_integers
  form_discriminant reduce_form.
