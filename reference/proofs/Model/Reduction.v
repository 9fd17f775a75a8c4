(** Gauss's reduction of a definite form, with the matrix that leads to the result. *)

From Coq Require Export Bool.
From Qrefine Require Export Spec.Forms.

(** X becomes X + kY, for the k that brings b into (−a, a]. *)
Definition translate (now : form * matrix) : form * matrix :=
  let '(Form a b c, Matrix p q r s) := now in
  let k := (a - b) / (2 * a) in
  (Form a (b + 2 * a * k) (a * k * k + b * k + c), Matrix p (q + k * p) r (s + k * r)).

Definition exchange (now : form * matrix) : form * matrix :=
  let '(Form a b c, Matrix p q r s) := now in (Form c (- b) a, Matrix q (- p) s (- r)).

(** Up to 2^depth steps, each of which lowers a. *)
Fixpoint descend (depth : nat) (now : form * matrix) : form * matrix :=
  let (a, _, c) := fst now in
  if a <=? c then now
  else match depth with O => translate (exchange now) | S less => descend less (descend less now) end.

Definition reduce_positive (f : form) : form * matrix :=
  let now := descend (Z.to_nat (Z.log2_up (form_value f 1 0))) (translate (f, Matrix 1 0 0 1)) in
  let (a, b, c) := fst now in if (a =? c) && (b <? 0) then exchange now else now.

Definition reduce_form (f : form) : form * matrix :=
  if 0 <? form_value f 1 0 then reduce_positive f
  else let (g, t) := reduce_positive (negative f) in (negative g, t).
