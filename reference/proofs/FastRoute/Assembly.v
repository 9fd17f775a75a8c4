(** The solved blocks, lifted to one order and merged, are the output of Algorithm 2.6. *)

From Qrefine Require Export Blocks.

Section Assembly.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).
Context (inputs : list triple) (Hinputs : Forall (standard D) inputs).
Context (mu alpha : Z -> triple -> nat).
Local Notation sound := (sound D inputs mu alpha).
Local Notation disjoint blocks := (ForallOrdPairs (fun q q' => Z.gcd q q' = 1) (map block_number blocks)).

(** An element t of a coprime base of q and the gcds divides each gcd or is coprime to it. *)
Theorem square_roots_solve_a_block q r t :
  0 < q -> Z.gcd q D = 1 -> (4 * q | r * r - D) -> (t | q) ->
  (forall s, In s inputs -> alpha t s <> 0%nat ->
     let g := Z.gcd q ((b_of s - r) / 2) in (4 * q | b_of s * b_of s - D) /\ ((t | g) \/ Z.gcd t g = 1)) ->
  exists column column',
    solved D inputs mu alpha (Block t 1 [(reduce 1 t r, column); (reduce 1 t (- r), column')]).
Proof.
  intros Hq Hc Hr Ht H. do 2 eexists.
  apply (split_block D inputs mu alpha t r (fun s => negb (Z.gcd t (Z.gcd q ((b_of s - r) / 2)) =? 1))).
  - now apply (gcd_divisor _ q).
  - apply (Z.divide_trans _ (4 * q)); [now apply Z.mul_divide_mono_l | easy].
  - intros s Hs Ha. destruct (H s Hs Ha) as [Hb Hg], (square_roots_cut D q r _ Hq Hc Hr Hb) as [_ Hcut].
    destruct (Hcut t Ht) as [Hsame Hopposite], (Z.eqb_spec (Z.gcd t (Z.gcd q ((b_of s - r) / 2))) 1);
      cbn [negb]; rewrite ?Z.sub_opp_r; tauto.
Qed.

(** The lifts of the blocks are coprime, so their product is their least common multiple. *)
Lemma total_lift_correct s blocks :
  discriminant (disc s) -> order_of D ⊆ order_of (disc s) -> Forall (sound s) blocks -> disjoint blocks ->
  overorder_index D (total_lift blocks) /\ order_of (above D (total_lift blocks)) ⊆ order_of (disc s) /\
  forall q, Forall (fun q' => Z.gcd q q' = 1) (map block_number blocks) -> foreign q (total_lift blocks).
Proof.
  intros HD' Hinside.
  induction 1 as [|[q d ps] blocks (Hd & Hsmooth & Hleast & _) _ IH]; cbn [map block_number].
  - intros _. change (total_lift []) with 1. rewrite above_one. split; [now apply overorder_index_one|].
    split; [easy | intros; apply Z.gcd_1_l].
  - intros [Hq (He & Hleast' & Hforeign)%IH]%pairwise_cons.
    change (total_lift _) with (d * total_lift blocks).
    destruct (smallest_common_overorder D _ _ HD Hd He) as [Hl H]. unfold Z.lcm in Hl, H.
    rewrite (Hsmooth _ (Hforeign q Hq)), Z.div_1_r, Z.abs_eq in Hl, H by (destruct Hd, He; lia).
    split; [easy|]. split; [apply H; auto|]. intros q' []%Forall_cons_iff. apply gcd_of_product.
    split; [|now apply Hforeign]. auto.
Qed.

Lemma lift_in_two_steps d e :
  overorder_index D d -> overorder_index D e -> (d | e) ->
  overorder_index (above D d) (e / d) /\ above (above D d) (e / d) = above D e.
Proof.
  intros (Hd & Ed & _) (He & Ee & HDe) [k ->]. rewrite Z.div_mul by lia.
  apply index_of_overorder; [nia | | easy].
  apply above_eq; [easy|]. rewrite Ee at 1. ring.
Qed.

Lemma lifted_pieces_tabulate s e blocks :
  overorder_index D e -> (total_lift blocks | e) -> Forall (sound s) blocks -> disjoint blocks ->
  tabulates (fun t =>
    fold_right set_mul (order_of D) (map (fun q =>
    ideal_of D (part_at mu alpha q t)) (map block_number blocks)))
            inputs (above D e) (lifted_pieces D e blocks) /\
  forall q, Forall (fun q' => Z.gcd q q' = 1) (map block_number blocks) ->
            Forall (holds (foreign q)) (ideals_in (above D e) (lifted_pieces D e blocks)).
Proof.
  intros He Hdivides H. pose proof He as (_ & _ & HD').
  induction H as [|[q d ps] blocks (Hd & _ & _ & Htable & Hholds) _ IH]; cbn [map block_number].
  - intros _. split; [|constructor]. split; [split; constructor|]. intros i t _.
    apply (order_absorbs_suborder (order_of (above D e))); cbn [map fold_right];
      auto using overorder_contains.
  - intros [Hq Hpairs]%pairwise_cons. change (d * total_lift blocks | e) in Hdivides.
    destruct IH as [Hrest Hforeign]; [rewrite <- Hdivides; apply Z.divide_factor_r | easy|].
    destruct (lift_in_two_steps d e Hd He) as [Hstep E]; [rewrite <- Hdivides; apply Z.divide_factor_l|].
    apply (lifted_pieces_hold _ _ _ _ _ Hstep (proj1 Htable)) in Hholds.
    apply (tabulates_lift _ (proj2 (proj2 Hd)) _ Hstep) in Htable. rewrite E in Htable, Hholds. split.
    + now apply (tabulates_parts inputs _ _ _ _ _ _ _ _ (smooth_and_foreign q) HD' Htable Hrest Hholds
        (Hforeign q Hq)).
    + intros q' [Hc Hq']%Forall_cons_iff. unfold ideals_in. cbn [lifted_pieces flat_map]. rewrite map_app.
      apply Forall_app.
      split; [|now apply Hforeign]. revert Hholds. apply Forall_impl. intros A (u & Hu & ?). exists u.
      split; [now apply Hu | easy].
Qed.

Theorem fast_route_correct blocks :
  cuts inputs mu alpha (map block_number blocks) -> Forall (solved D inputs mu alpha) blocks ->
  let d := total_lift blocks in
  overorder_index D d /\ is_answer D inputs (above D d) (merge (above D d) (lifted_pieces D d blocks)).
Proof.
  intros Hcuts Hsolved d. pose proof (refine_is_output D HD inputs Hinputs) as Hs.
  set (s := refine D inputs) in Hs. clearbody s.
  assert (Hsound : Forall (sound s) blocks).
  { rewrite Forall_forall in Hsolved |- *. intros b Hb.
    apply (solved_is_sound D HD inputs Hinputs mu alpha _ Hcuts); auto using in_map. }
  destruct (output_order D HD inputs Hinputs s Hs) as [Ds Hinside].
  pose proof (proj2 (proj1 Hcuts)) as Hpairs.
  destruct (total_lift_correct s blocks Ds Hinside Hsound Hpairs) as (Hd & Hleast & _). fold d in Hd, Hleast.
  split; [easy|].
  assert (H : tabulates (ideal_of D) inputs (above D d) (lifted_pieces D d blocks)).
  { destruct (lifted_pieces_tabulate s d blocks Hd (Z.divide_refl d) Hsound Hpairs) as [[? Hrows] _].
    split; [easy|].
    intros i t Hi. rewrite (blocks_multiply D HD inputs Hinputs mu alpha _ Hcuts t (nth_error_In _ _ Hi)).
    now apply Hrows. }
  assert (E : above D d = disc s).
  { pose proof Hd as (_ & _ & HD'). apply discriminant_unique; [easy .. | split; [easy|]].
    apply (output_below D HD inputs Hinputs s Hs _ _ HD' (overorder_contains D d Hd) H). }
  exists s. rewrite E in *. auto using (merging_gives_the_output D).
Qed.

End Assembly.
