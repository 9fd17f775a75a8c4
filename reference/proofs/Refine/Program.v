(** Satz 2.11 for every choice of pairs, and for the choice that [refine] makes. *)

From Qrefine Require Export Termination.

Lemma find_partner_correct x L :
  match find_partner x L with
  | Some (y, others) => Permutation L (y :: others) /\ coprime_entries x y = false
  | None => Forall (fun y => coprime_entries x y = true) L
  end.
Proof.
  induction L as [|y L IH]; cbn [find_partner]; [easy|]. destruct (coprime_entries x y) eqn:E; [|easy].
  destruct (find_partner x L) as [[z others]|]; [|auto]. destruct IH as [-> ?]. auto using perm_swap.
Qed.

Lemma find_pair_correct L :
  match find_pair L with
  | Some (x, y, rest) => Permutation L (x :: y :: rest) /\ coprime_entries x y = false
  | None => ForallOrdPairs (fun x y => coprime_entries x y = true) L
  end.
Proof.
  induction L as [|x L IH]; cbn [find_pair]; [constructor|]. pose proof (find_partner_correct x L) as H.
  destruct (find_partner x L) as [[y others]|]; [destruct H; auto|].
  destruct (find_pair L) as [[[y z] rest]|]; [|now constructor].
  destruct IH as [Hp ?]. split; [|easy]. rewrite Hp. apply (Permutation_cons_append (y :: z :: rest)).
Qed.

Section Program.
Context {K : QuadraticField}.

Lemma coprime_entries_correct D x y :
  discriminant D -> standard D (factor x) -> standard D (factor y) ->
  coprime_entries x y = true <-> coprime (order_of D) (ideal_of D (factor x)) (ideal_of D (factor y)).
Proof.
  intros HD Hx Hy. destruct (sum_correct D HD _ _ Hx Hy) as [H E].
  unfold coprime_entries, coprime. now rewrite (is_unit_correct D HD), E.
Qed.

Lemma no_pair_coprime s :
  all_factors standard s -> find_pair (entries s) = None -> ForallOrdPairs (coprime (ring_of s)) (base_of s).
Proof.
  intros [HD Hall] E. generalize (find_pair_correct (entries s)). rewrite E. unfold base_of.
  rewrite pairwise_map. apply pairwise_impl. rewrite Forall_forall in Hall. intros x y Hx Hy.
  apply coprime_entries_correct; auto.
Qed.

Lemma pair_steps s x y rest : find_pair (entries s) = Some (x, y, rest) -> step s (pass (disc s) x y rest).
Proof.
  destruct s as [D L]. cbn [disc entries]. intros E. generalize (find_pair_correct L). rewrite E.
  intros []. now constructor.
Qed.

Context (D : Z) (HD : discriminant D) (inputs : list triple) (Hinputs : Forall (standard D) inputs).

(** The loop stops exactly when the ideals in the list are pairwise coprime. *)
Theorem stops_iff_coprime t s :
  run D inputs t s -> (forall s', ~ step s s') <-> ForallOrdPairs (coprime (ring_of s)) (base_of s).
Proof.
  intros [Hall%all_standard _]%run_advances; auto. split.
  - intros H. apply no_pair_coprime; [easy|].
    destruct (find_pair _) as [[[x y] rest]|] eqn:E; [now apply pair_steps, H in E | easy].
  - intros H s' Hstep. destruct Hstep as [D' L x y rest Hp Hpair].
    apply (pairwise_permutation _ _ _ (coprime_sym _) (Permutation_map _ Hp)) in H.
    cbn [map disc] in H.
    destruct (proj1 (all_factors_pair _ _ _ _ _) (all_factors_shuffle _ _ _ _ Hp Hall)) as (Hx & Hy & HD' & _).
    inversion_clear H as [|? ? Hc _]. apply Forall_inv, coprime_entries_correct in Hc; auto. congruence.
Qed.

(** The other half of Satz 2.11, and Bemerkung 2.12: an output is a gcd-free refinement. *)
Theorem output_is_correct s :
  output D inputs s ->
  factorization (ring_of s) (base_of s) /\ gcd_free (ring_of s) (base_of s) /\
  refined_by (order_of D) (map (ideal_of D) inputs) (ring_of s) (base_of s).
Proof.
  intros [[t Hrun] Hstop]. split; [now apply (run_is_factorization D HD inputs Hinputs t)|].
  split; [|now apply (run_refines D HD inputs Hinputs t)].
  split; [now apply (factors_are_invertible D HD inputs Hinputs t) | now apply (stops_iff_coprime t)].
Qed.

(** The fuel suffices: [refine] returns an output of Algorithm 2.6. *)
Theorem refine_is_output : output D inputs (refine D inputs).
Proof.
  enough (H : forall fuel t s, run D inputs t s -> Z.log2 (total_norm D inputs) <= Z.of_nat (fuel + t) ->
                               output D inputs (loop fuel s)).
  { apply (H _ 0%nat); [constructor | lia]. }
  induction fuel as [|fuel IH]; intros t s Hrun Hfuel; cbn [loop].
  - split; [eauto|]. intros s' H%(one_more_pass _ _ _ _ _ Hrun)%passes_are_bounded; auto. lia.
  - destruct (find_pair _) as [[[x y] rest]|] eqn:E.
    + apply (IH (S t)); [eauto using one_more_pass, pair_steps | lia].
    + split; [eauto|]. apply (stops_iff_coprime t s Hrun), no_pair_coprime, E.
      now apply all_standard, (run_advances D HD inputs Hinputs t).
Qed.

End Program.
