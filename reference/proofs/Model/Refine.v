(** Algorithm 2.6 with one choice of pairs, as a function that can be run. *)

From Qrefine Require Export Spec.Algorithm Spec.Coprime.

(** The first entry that is not coprime to x, and the others. *)
Fixpoint find_partner (x : entry) (L : list entry) : option (entry * list entry) :=
  match L with
  | [] => None
  | y :: rest =>
      if coprime_entries x y
      then match find_partner x rest with Some (z, others) => Some (z, y :: others) | None => None end
      else Some (y, rest)
  end.

(** Entries without a partner go to the back, so that the next search does not start with them. *)
Fixpoint find_pair (L : list entry) : option (entry * entry * list entry) :=
  match L with
  | [] => None
  | x :: rest =>
      match find_partner x rest with
      | Some (y, others) => Some (x, y, others)
      | None =>
          match find_pair rest with Some (y, z, others) => Some (y, z, others ++ [x]) | None => None end
      end
  end.

Fixpoint loop (fuel : nat) (s : state) : state :=
  match fuel with
  | O => s
  | S spare =>
      match find_pair (entries s) with
      | Some (x, y, rest) => loop spare (pass (disc s) x y rest)
      | None => s
      end
  end.

Definition refine (D : Z) (inputs : list triple) : state :=
  loop (Z.to_nat (Z.log2 (total_norm D inputs))) (start D inputs).

(** Integers, as the ideals n·Z[i]. *)
Definition integer_triple (n : Z) : triple := Triple n 1 0.
Definition refine_integers (ns : list Z) : state := refine (-4) (map integer_triple ns).
Definition integer_of (x : entry) : Z := m_of (factor x).
