(** Refining in any commutative ring, and so in number fields of any degree. *)

From Qrefine Require Export Spec.Sets.

Section AnyDegree.
Context {K : Ring}.

(** S is the least over-order of R in which A becomes invertible: the blow-up of A. *)
Definition least_order (R A S : set) : Prop :=
  order S /\ R ⊆ S /\ invertible S (A * S) /\
  forall T, order T -> R ⊆ T -> invertible T (A * T) -> S ⊆ T.

(** [reaches R0 inputs n R L]: some run comes to the order R and the list L after n splits. *)
Inductive reaches (R0 : set) (inputs : list set) : nat -> set -> list set -> Prop :=
| at_the_start : reaches R0 inputs 0 R0 inputs
| by_shuffling n R L L' : reaches R0 inputs n R L -> Permutation L L' -> reaches R0 inputs n R L'
| by_dropping n R A L : reaches R0 inputs n R (A :: L) -> A ≡ R -> reaches R0 inputs n R L
| by_lifting n R L A B S :
    (* A and B may be one entry, and then A + B is that entry. *)
    reaches R0 inputs n R L -> In A L -> In B L -> least_order R (A + B) S ->
    reaches R0 inputs n S (map (fun C => C * S)%S L)
| by_splitting n R A B L A' B' :
    reaches R0 inputs n R (A :: B :: L) -> ~ coprime R A B -> invertible R (A + B) ->
    ideal R A' -> A ≡ (A + B) * A' -> ideal R B' -> B ≡ (A + B) * B' ->
    reaches R0 inputs (1 + n) R (A' :: (A + B)%S :: B' :: L).

Definition finished (R : set) (L : list set) : Prop := gcd_free R L /\ forall A, In A L -> ~ A ≡ R.

End AnyDegree.
