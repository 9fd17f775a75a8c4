(** The tactic [ring], for the numbers of any commutative ring and the integers among them. *)

From Coq Require Export Lia.
From Qrefine Require Export Spec.Sets.

Section Numbers.
Context {K : Ring}.

Definition opp (x : number) : number := (0 - x)%K.

Lemma number_ring : ring_theory (of_Z 0) (of_Z 1) add mul sub opp eq.
Proof. exact ring_laws. Qed.

Add Ring plain : number_ring.

Lemma of_Z_sub a b : of_Z (a - b) = (a - b)%K.
Proof. replace a with (a - b + b) at 2 by ring. rewrite of_Z_add. ring. Qed.

Lemma of_Z_opp a : of_Z (- a) = opp a.
Proof. exact (of_Z_sub 0 a). Qed.

Lemma of_Z_morphism :
  ring_morph (of_Z 0) (of_Z 1) add mul sub opp eq 0 1 Z.add Z.mul Z.sub Z.opp Z.eqb of_Z.
Proof.
  constructor; auto using of_Z_add, of_Z_sub, of_Z_mul, of_Z_opp.
  now intros a b ->%Z.eqb_eq.
Qed.

(** Reduces x = y to a known a = b and an identity of polynomials. *)
Lemma by_multiple_of (k a b x y : number) : a = b -> (x - y = k * (a - b))%K -> x = y.
Proof. intros -> H. transitivity (x - y + y)%K; [|rewrite H]; ring. Qed.

End Numbers.

(** What [Add Ring] needs so that [ring] sees through [of_Z]. *)
Ltac integer_constant t :=
  match t with
  | of_Z ?n => match isZcst n with true => n end
  | _ => constr:(NotConstant)
  end.

Ltac push_of_Z :=
  repeat match goal with
  | |- context [of_Z (?a + ?b)] => rewrite (of_Z_add a b)
  | |- context [of_Z (?a - ?b)] => rewrite (of_Z_sub a b)
  | |- context [of_Z (?a * ?b)] => rewrite (of_Z_mul a b)
  | |- context [of_Z (- ?a)] => rewrite (of_Z_opp a)
  end.

Ltac numbers := push_of_Z; ring.
