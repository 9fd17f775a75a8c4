(** The test for the least order, and the whole criterion. *)

From Qrefine Require Export Merging Parts Model.Checker.

Lemma strip_correct fuel d n :
  0 < n <= Z.pos fuel -> exists u, 0 < u /\ 0 < strip fuel d n /\ smooth d u /\ foreign d (strip fuel d n) /\
    n = u * strip fuel d n.
Proof.
  assert (Hdone : forall n, 0 < n -> Z.gcd n d = 1 -> exists u, 0 < u /\ 0 < n /\ smooth d u /\
    foreign d n /\ n = u * n).
  { exists 1. repeat split; try easy; [apply smooth_primes | ring]. }
  revert n. induction fuel as [rest IH | rest IH |]; intros n Hn; cbn [strip].
  3: replace n with 1 by lia; apply Hdone, Z.gcd_1_l; easy.
  all: destruct (Z.eqb_spec (Z.gcd n d) 1) as [|Hg]; [now apply Hdone|].
  all: pose proof (gcd_positive n d (proj1 Hn)) as Hpos; destruct (Z.gcd_divide_l n d) as [k Hk].
  all: pose proof (prime_set_divisor _ _ _ (smooth_primes d) (Z.gcd_divide_r n d) (smooth_self d)) as Hsmooth.
  all: set (g := Z.gcd n d) in *; clearbody g; subst n; rewrite Z.div_mul by lia.
  all: destruct (IH k) as (u & ? & ? & ? & ? & E); [clear - Hn Hg Hpos; nia|].
  all: exists (g * u); repeat split; try easy; [lia | now apply smooth_primes | rewrite E at 1; ring].
Qed.

Lemma smooth_and_foreign d : complementary (smooth d) (foreign d).
Proof.
  split; [apply smooth_primes|]. split; [apply foreign_primes|]. split; [auto|]. intros n Hn.
  destruct (strip_correct (Z.to_pos n) d n) as [u H]; [lia | eauto].
Qed.

Lemma finite_choice (P : triple -> triple -> Prop) ts :
  (forall t, In t ts -> exists u, P t u) -> exists f, forall t, In t ts -> P t (f t).
Proof.
  assert (equal : forall s t : triple, {s = t} + {s <> t}) by (decide equality; apply Z.eq_dec).
  induction ts as [|t ts IH]; intros H; [now exists id|].
  destruct IH as [f Hf], (H t) as [u Hu]; auto with datatypes.
  exists (fun s => if equal t s then u else f s). intros s Hs. destruct (equal t s) as [<-|], Hs; auto. easy.
Qed.

Section Criterion.
Context {K : QuadraticField} (D : Z) (HD : discriminant D).

Theorem part_over_correct d t : standard D t -> is_part_over D d t (part_over D d t).
Proof.
  intros Ht. unfold part_over. set (n := m_of t * a_of t).
  assert (Hn : 0 < n) by (destruct t, Ht as (? & ? & _); now apply Z.mul_pos_pos).
  destruct (strip_correct (Z.to_pos n) d n) as (u & ? & ? & ? & ? & E); [lia|]. set (v := strip _ d n) in *.
  rewrite (exact_quotient n v u) by lia. destruct (cut_by_integers D t u v) as (? & ? & ? & ? & ?); auto.
  now exists (sum t (reduce v 1 D)), u, v.
Qed.

Lemma lift_divides d e :
  overorder_index D d -> overorder_index D e -> order_of (above D d) ⊆ order_of (above D e) -> (d | e).
Proof.
  intros (Hd & Ed & HDd) (He & Ee & HDe) (k & Hk & E)%order_inclusion; auto. exists k.
  pose proof (discriminant_nonzero _ HDe).
  assert (H1 : e * e = k * d * (k * d))
    by (apply (Z.mul_reg_r _ _ (above D e)); [easy | rewrite <- Ee, Ed, E at 1; ring]).
  assert (0 < k * d) by lia. generalize dependent (k * d). clear - He. intros. nia.
Qed.

Lemma index_of_overorder d D' :
  0 < d -> D = d * d * D' -> discriminant D' -> overorder_index D d /\ above D d = D'.
Proof. intros Hd E HD'. unfold overorder_index. now rewrite (above_eq D d D'). Qed.

Lemma tabulates_images g f ts D' ps : tabulates g (map f ts) D' ps -> tabulates (fun t => g (f t)) ts D' ps.
Proof. intros [H Hrows]. rewrite map_length in H. split; auto using map_nth_error. Qed.

Context (inputs : list triple) (Hinputs : Forall (standard D) inputs).

(** The other parts cannot lift: their lift would be both coprime to d and a divisor of it. *)
Lemma parts_decide_the_order d part other s s' :
  overorder_index D d -> output D inputs s -> order_of (disc s) ⊆ order_of (above D d) ->
  (forall t, In t inputs -> standard D (part t) /\ standard D (other t) /\
     ideal_of D t ≡ ideal_of D (part t) * ideal_of D (other t) /\
     holds (smooth d) (ideal_of D (part t)) /\ holds (foreign d) (ideal_of D (other t))) ->
  output D (map part inputs) s' -> disc s' = disc s.
Proof.
  intros Hd Hs Hinside H HsP. pose proof (smooth_and_foreign d) as HPQ.
  assert (SP : Forall (standard D) (map part inputs)) by (apply Forall_map, Forall_forall, H).
  assert (SQ : Forall (standard D) (map other inputs)) by (apply Forall_map, Forall_forall, H).
  pose proof (refine_is_output D HD _ SQ) as HsQ. set (sQ := refine D _) in HsQ. clearbody sQ.
  destruct (output_order D HD _ Hinputs s Hs) as [Ds _], (output_order D HD _ SP s' HsP) as [DP IP],
    (output_order D HD _ SQ sQ HsQ) as [DQ _].
  pose proof HsP as [[n RP] _]. pose proof HsQ as [[n' RQ] _].
  apply (run_within D HD _ SP (smooth d)) in RP as (BP & e & He & _ & Ee);
    [|apply smooth_primes | apply Forall_map, Forall_forall, H].
  apply (run_within D HD _ SQ (foreign d)) in RQ as (BQ & c & Hc & Fc & Ec);
    [|apply foreign_primes | apply Forall_map, Forall_forall, H].
  assert (EQ : disc sQ = D).
  { destruct (index_of_overorder c _ Hc Ec DQ) as [Oc Eabove]. enough (c = 1) by (subst c; lia).
    rewrite <- Fc. symmetry. apply Z.divide_gcd_iff, lift_divides; [lia | easy | easy|].
    rewrite Eabove, <- Hinside.
    apply (parts_lift_no_further D HD inputs Hinputs _ _ _ s sQ (complementary_sym _ _ HPQ) SQ); auto.
    apply Forall_map, Forall_forall. intros t Ht. exists t. split; [easy|]. exists (ideal_of D (part t)).
    rewrite mul_comm. destruct (H t Ht) as (? & ? & ? & ? & ?). auto 7. }
  apply discriminant_unique; [easy .. | split].
  - apply (parts_lift_no_further D HD inputs Hinputs _ _ _ s s' HPQ SP); auto.
    apply Forall_map, Forall_forall. intros t Ht. exists t. split; [easy|]. exists (ideal_of D (other t)).
    destruct (H t Ht) as (? & ? & ? & ? & ?). auto 7.
  - destruct (index_of_overorder e _ He Ee DP) as [Oe Eabove].
    pose proof (tabulates_images _ _ _ _ _ (output_tabulates D HD _ SP s' HsP)) as TP.
    pose proof (tabulates_images _ _ _ _ _ (output_tabulates D HD _ SQ sQ HsQ)) as TQ.
    rewrite <- (table_ideals s' (length (map part inputs))) in BP.
    rewrite <- (table_ideals sQ (length (map other inputs))) in BQ. rewrite EQ in TQ, BQ.
    apply (lifted_pieces_hold _ D e _ _ Oe (proj1 TQ)) in BQ. apply (tabulates_lift D HD e Oe) in TQ.
    rewrite Eabove in TQ, BQ.
    eapply (output_below D HD inputs Hinputs s Hs _ _ DP IP),
      (tabulates_parts inputs _ _ _ _ _ _ _ _ HPQ DP TP TQ BP BQ), H.
Qed.

Theorem order_criterion d part s s' :
  overorder_index D d -> output D inputs s -> order_of (disc s) ⊆ order_of (above D d) ->
  (forall t, In t inputs -> is_part_over D d t (part t)) ->
  output D (map part inputs) s' -> disc s' = disc s.
Proof.
  intros Hd Hs Hinside [other H]%finite_choice. apply (parts_decide_the_order d part other); auto.
  intros t (u & v & ? & ? & ? & ? & ? & ? & ?)%H. unfold holds. eauto 9.
Qed.

Theorem criterion d pieces :
  overorder_index D d ->
  is_answer D inputs (above D d) pieces <->
  tabulates (ideal_of D) inputs (above D d) pieces /\
  disc (refine D (map (part_over D d) inputs)) = above D d /\ coarsest pieces.
Proof.
  intros Hd. assert (Horder : forall s, output D inputs s -> order_of (disc s) ⊆ order_of (above D d) ->
                                       disc (refine D (map (part_over D d) inputs)) = disc s).
  { pose proof (proj1 (Forall_forall _ _) Hinputs) as H. intros s Hs Hinside.
    apply (order_criterion d (part_over D d)); auto using part_over_correct.
    apply refine_is_output, Forall_map, Forall_forall; [easy|].
    now intros t (? & ? & ? & ? & _)%H%(part_over_correct d). }
  split.
  - intros (s & Hs & E & []%(base_criterion D)); auto. now rewrite (Horder s), E by now rewrite ?E.
  - intros (H & E & Hcoarsest). pose proof (refine_is_output D HD inputs Hinputs) as Hs.
    exists (refine D inputs).
    rewrite (Horder _ Hs) in E.
    + do 2 (split; [easy|]). apply (base_criterion D); auto. now rewrite E.
    + apply (output_below D HD inputs Hinputs _ Hs _ pieces); auto using overorder_contains. apply Hd.
Qed.

End Criterion.
