(** Coprime bases of integers. *)

From Qrefine Require Export Spec.Sets.

Fixpoint integer_product (factors : list (Z * nat)) : Z :=
  match factors with [] => 1 | (n, e) :: rest => n ^ Z.of_nat e * integer_product rest end.

Definition is_integer_product (base : list Z) (n : Z) : Prop :=
  exists factors, map fst factors = base /\ n = integer_product factors.

Definition coprime_integers (base : list Z) : Prop :=
  Forall (Z.lt 1) base /\ ForallOrdPairs (fun a b => Z.gcd a b = 1) base.
