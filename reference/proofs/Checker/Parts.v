(** An ideal is the product of its parts over two disjoint sets of primes, and each part is refined
    by itself. A set of primes is given by the integers that are made of them. *)

From Coq Require Import Znumtheory.
From Qrefine Require Export Tables.

Definition prime_set (P : Z -> Prop) : Prop := P 1 /\ forall u v, P (u * v) <-> P u /\ P v.

Definition complementary (P Q : Z -> Prop) : Prop :=
  prime_set P /\ prime_set Q /\ (forall u v, P u -> Q v -> Z.gcd u v = 1) /\
  forall n, 0 < n -> exists u v, 0 < u /\ 0 < v /\ P u /\ Q v /\ n = u * v.

Lemma complementary_sym P Q : complementary P Q -> complementary Q P.
Proof.
  intros (? & ? & Hc & H). do 2 (split; [easy|]). split; [intros; rewrite Z.gcd_comm; auto|].
  intros n (u & v & ? & ? & ? & ? & ->)%H. exists v, u. auto 6 using Z.mul_comm.
Qed.

Lemma gcd_of_product u v w : Z.gcd (u * v) w = 1 <-> Z.gcd u w = 1 /\ Z.gcd v w = 1.
Proof.
  rewrite !Zgcd_1_rel_prime. split; [|intros []; auto using rel_prime_sym, rel_prime_mult].
  split; eapply rel_prime_div; eauto using Z.divide_factor_l, Z.divide_factor_r.
Qed.

Lemma foreign_primes d : prime_set (foreign d).
Proof. split; [apply Z.gcd_1_l | intros; apply gcd_of_product]. Qed.

Lemma smooth_primes d : prime_set (smooth d).
Proof. split; [intros v _; apply Z.gcd_1_l|]. unfold smooth. setoid_rewrite gcd_of_product. firstorder. Qed.

Lemma smooth_self d : smooth d d.
Proof. intros v H. now rewrite Z.gcd_comm. Qed.

Lemma smooth_is_foreign q q' u : Z.gcd q' q = 1 -> smooth q u -> foreign q' u.
Proof. intros H Hu. now apply Hu. Qed.

Lemma prime_set_divisor P u v : prime_set P -> (u | v) -> P v -> P u.
Proof. now intros [_ H] [k ->] []%H. Qed.

Lemma prime_set_power P u e : prime_set P -> P u -> P (u ^ Z.of_nat e).
Proof. intros [H1 H] Hu. induction e; [easy|]. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. now apply H. Qed.

Section Parts.
Context {K : QuadraticField}.
Add Ring numbers : number_ring (morphism of_Z_morphism, constants [integer_constant]).

Definition holds (P : Z -> Prop) (A : set) : Prop := exists n, P n /\ of_Z n ∈ A.

Lemma holds_larger P A B : A ⊆ B -> holds P A -> holds P B.
Proof. intros H (n & ? & ?). exists n. auto. Qed.

Lemma holds_mul P A B : prime_set P -> holds P A -> holds P B -> holds P (A * B).
Proof.
  intros [_ H] (u & ? & ?) (v & ? & ?). exists (u * v). split; [now apply H|]. rewrite of_Z_mul.
  now apply in_mul.
Qed.

Lemma coprime_by_integers R A B (u v : Z) :
  order R -> integral R A -> integral R B -> u ∈ A -> v ∈ B -> Z.gcd u v = 1 -> coprime R A B.
Proof.
  intros HR HA HB Hu Hv (x & y & E)%Z.gcd_bezout. apply integral_with_one; [auto using add_integral|].
  assert (Hin : forall k : Z, k ∈ R).
  { intros k. apply (member_eq _ (k * 1)); [apply module_group; [apply HR | now apply order_one] | ring]. }
  exists (u * x)%K, (v * y)%K. do 2 (split; [now apply (integral_absorbs R)|]). rewrite <- E. numbers.
Qed.

Lemma multiple_triple D n b : (2 | b - D) -> ideal_of D (Triple n 1 b) ≡ scale n (order_of D).
Proof. intros H. now rewrite <- (unit_triple D b H), <- scale_triple, Z.mul_1_l. Qed.

Lemma multiple_form D n : discriminant D -> 0 < n -> is_standard_form D (reduce n 1 D) (scale n (order_of D)).
Proof.
  intros HD Hn. rewrite scaled_order. destruct (discriminant_form D HD D) as [c E]; [easy|].
  apply reduce_correct; [easy | easy | exists c; lia].
Qed.

(** If u and v are coprime and A holds uv, then A = (A + (u))(A + (v)). *)
Lemma cut_by_integers D t u v :
  discriminant D -> standard D t -> 0 < u -> 0 < v -> Z.gcd u v = 1 -> m_of t * a_of t = u * v ->
  let part n := sum t (reduce n 1 D) in
  standard D (part u) /\ standard D (part v) /\ u ∈ ideal_of D (part u) /\ v ∈ ideal_of D (part v) /\
  ideal_of D t ≡ ideal_of D (part u) * ideal_of D (part v).
Proof.
  intros HD Ht Hu Hv Hc En part. set (R := order_of D). assert (HR : order R) by now apply order_of_is_order.
  assert (H : forall n, 0 < n -> standard D (part n) /\ ideal_of D (part n) ≡ ideal_of D t + scale n R /\
                                 n ∈ ideal_of D (part n) /\ ideal_of D t ⊆ ideal_of D (part n) /\
                                   integral R (scale n R)).
  { intros n Hn. destruct (multiple_form D n HD Hn) as [Hs E].
    destruct (sum_of_forms D t (reduce n 1 D) (ideal_of D t) (scale n R)) as [Hp Ep]; [easy .. |].
    fold (part n) in Ep.
    do 2 (split; [easy|]).
    split; [|split; [rewrite Ep; apply add_contains_left, mul_additive | unfold R; rewrite <- E; auto]].
    apply Ep, add_contains_right, lift_contains, in_span; cbn [In]; auto. }
  destruct (H u Hu) as (Su & Eu & Iu & Cu & Ru), (H v Hv) as (Sv & Ev & Iv & Cv & Rv). do 4 (split; [easy|]).
  pose proof (standard_integral D HD t Ht) as Hi. split.
  - apply (inside_coprime_product R); unfold R; auto. apply (coprime_by_integers _ _ _ u v); auto.
  - rewrite Eu, mul_add_distr by (auto; apply mul_additive).
    apply add_least; [easy | apply (mul_inside_left R); unfold R; auto|].
    rewrite Ev, mul_comm, mul_add_distr by (auto; apply mul_additive).
    apply add_least; [easy | now apply (mul_inside_left R)|].
    transitivity (scale (u * v) R);
      [rewrite <- scale_scale; unfold scale; rewrite <- lift_mul by easy; apply same_subset; reorder|].
    rewrite <- (proj2 Hi), <- En. apply set_mul_monotone; [|reflexivity].
    apply span_least; [now apply module_group | repeat constructor; apply ideal_of_least_integer].
Qed.

Section OneOrder.
Context (P Q : Z -> Prop) (HPQ : complementary P Q) (R : set) (HR : order R).

Lemma holds_coprime A B : integral R A -> integral R B -> holds P A -> holds Q B -> coprime R A B.
Proof. intros HA HB (u & ? & ?) (v & ? & ?). apply (coprime_by_integers R A B u v); auto. now apply HPQ. Qed.

Definition has_part (A X : set) : Prop :=
  exists Y, module Y /\ integral R X /\ integral R Y /\ holds P X /\ holds Q Y /\ A ≡ X * Y.

Lemma has_part_same A A' X : A' ≡ A -> has_part A X -> has_part A' X.
Proof. intros E (Y & H). exists Y. now rewrite E. Qed.

Lemma part_unique A X X' : has_part A X -> has_part A X' -> X ⊆ X'.
Proof.
  intros (Y & _ & HX & HY & _ & QY & E) (Y' & _ & HX' & HY' & PX' & _ & E').
  rewrite <- (absorbs R X HX), <- (holds_coprime X' Y HX' HY PX' QY : _ ≡ _), mul_add_distr
    by eauto using integral_additive.
  apply add_least; [eauto using integral_additive | | rewrite mul_comm, <- E, E'];
    now apply (mul_inside_left R).
Qed.

Lemma has_part_order : has_part R R.
Proof.
  exists R. rewrite order_idempotent by easy. pose proof (order_integral R HR). pose proof (order_one R HR).
  split; [apply HR|]. do 2 (split; [easy|]). split; [|split; [|easy]]; exists 1; (split; [apply HPQ | easy]).
Qed.

Lemma has_part_mul A A' X X' : has_part A X -> has_part A' X' -> has_part (A * A') (X * X').
Proof.
  intros (Y & ? & ? & ? & ? & ? & E) (Y' & ? & ? & ? & ? & ? & E'). destruct HPQ as (? & ? & _).
  exists (Y * Y')%S.
  do 5 (split; [auto using mul_module, mul_integral, holds_mul|]). rewrite E, E'. reorder.
Qed.

(** The parts of a gcd-free base are one for the parts of its power products. *)
Lemma base_of_parts base :
  coprime_base R base -> Forall (invertible R) base -> Forall (fun B => exists X, has_part B X) base ->
  exists parts,
    coprime_base R parts /\ Forall (invertible R) parts /\
    Forall (fun X => exists B, In B base /\ B ⊆ X) parts /\
    forall A, is_power_product R base A -> exists X, has_part A X /\ is_power_product R parts X.
Proof.
  induction base as [|B base IH].
  { intros H _ _. exists []. do 3 (split; [easy|]). intros A E%is_power_product_nil. exists R.
    split; [apply (has_part_same R), has_part_order; easy | now exists []]. }
  intros [[HB Hi]%Forall_cons_iff [Hc Hpairs]%pairwise_cons] [Hinv Hinvs]%Forall_cons_iff [[X HX] Hparts]%Forall_cons_iff.
  destruct (IH (Logic.conj Hi Hpairs) Hinvs Hparts) as (parts & [Hi' Hpairs'] & Hinvs' & Hlarger & Hproducts).
  pose proof HX as (Y & MY & IX & IY & _ & _ & E).
  assert (HBX : B ⊆ X) by (rewrite E; now apply (mul_inside_left R)).
  exists (X :: parts). split; [split; constructor; auto | split; [constructor; auto | split]].
  - rewrite Forall_forall in *. intros X' HX'. destruct (Hlarger X' HX') as (B' & HB' & Hinside).
    apply (coprime_larger R HR B), coprime_sym, (coprime_larger R HR B'), coprime_sym; auto.
  - apply (factor_invertible R X Y MY). now rewrite <- E.
  - constructor; [exists B; auto with datatypes|]. revert Hlarger. apply Forall_impl. intros X' (B' & ? & ?).
    exists B'. auto with datatypes.
  - intros A (e & A' & (X' & HX' & ?)%Hproducts & EA)%is_power_product_cons. exists (set_pow R X e * X')%S.
    split.
    + apply (has_part_same _ _ _ EA), has_part_mul; [clear EA | easy].
      induction e; cbn [set_pow]; auto using has_part_order, has_part_mul.
    + apply is_power_product_cons. now exists e, X'.
Qed.

End OneOrder.

Lemma has_part_lift P Q R S A X : order S -> R ⊆ S -> has_part P Q R A X -> has_part P Q S (A * S) (X * S).
Proof.
  intros HS H (Y & ? & [HX _] & [HY _] & ? & ? & E). exists (Y * S)%S.
  split; [apply mul_module; [easy | apply HS]|].
  do 2 (split; [split; [now rewrite ?HX, ?HY, H, order_idempotent | now apply lift_lift]|]).
  do 2 (split; [eauto using holds_larger, lift_contains|]). now rewrite E, lift_mul.
Qed.

Lemma triple_has_part P Q D t :
  complementary P Q -> discriminant D -> standard D t -> exists X, has_part P Q (order_of D) (ideal_of D t) X.
Proof.
  intros (_ & _ & Hc & H) HD Ht. destruct (H (m_of t * a_of t)) as (u & v & ? & ? & ? & ? & ?).
  { destruct t, Ht as (? & ? & _). now apply Z.mul_pos_pos. }
  destruct (cut_by_integers D t u v) as (Su & Sv & Iu & Iv & E); auto.
  exists (ideal_of D (sum t (reduce u 1 D))), (ideal_of D (sum t (reduce v 1 D))).
  do 3 (split; [auto|]). split; [now exists u|]. split; [now exists v | easy].
Qed.

Context (D : Z) (HD : discriminant D) (inputs : list triple) (Hinputs : Forall (standard D) inputs).

Lemma parts_lift_no_further P Q parts s s' :
  complementary P Q -> Forall (standard D) parts ->
  Forall (fun p => exists t, In t inputs /\ has_part P Q (order_of D) (ideal_of D t) (ideal_of D p)) parts ->
  output D inputs s -> output D parts s' -> order_of (disc s') ⊆ order_of (disc s).
Proof.
  intros HPQ Hstandard Hparts Hs [[n Hrun] _].
  destruct (output_order D HD inputs Hinputs s Hs) as [HD' Hinside].
  destruct (output_tabulates D HD inputs Hinputs s Hs) as [Htable Hrows], (table_base _ HD' _ _ Htable)
    as [Hbase Hinv].
  pose proof (order_of_is_order _ HD') as HR.
  destruct (base_of_parts P Q HPQ _ HR _ Hbase Hinv) as (base & Hbase' & Hinv' & _ & H).
  { apply Forall_map. generalize (proj1 Htable). apply Forall_impl. intros p []. now apply triple_has_part. }
  apply (run_covered _ HR base Hbase' Hinv' D parts n s'); auto. revert Hparts. apply Forall_impl.
  intros p (t & [i Hi]%In_nth_error & Hp%(has_part_lift _ _ _ _ _ _ HR Hinside)).
  destruct (H (ideal_of D t * order_of (disc s))%S) as (X & HX & ?);
    [rewrite (Hrows i t Hi); apply row_is_power_product|].
  enough (ideal_of D p * order_of (disc s) ≡ X) as -> by easy.
  split; eapply (part_unique P Q HPQ _ HR); eassumption.
Qed.

Lemma content_within P D' t : prime_set P -> discriminant D' -> holds P (ideal_of D' t) -> P (content D' t).
Proof.
  intros HP HD' (n & Hn & Hin). revert Hn. apply (prime_set_divisor P _ _ HP). destruct t as [m a b].
  destruct (proj1 (in_ideal D' HD' m a b n 0)) as [<- _]; [apply (member_eq _ n); [easy | ring]|].
  apply Z.divide_mul_r. unfold content. now rewrite !Z.gcd_divide_l.
Qed.

(** A run meets no prime that its inputs lack, in its list or in its lift. *)
Lemma run_within P t s :
  prime_set P -> Forall (fun a => holds P (ideal_of D a)) inputs -> run D inputs t s ->
  Forall (holds P) (base_of s) /\ exists d, 0 < d /\ P d /\ D = d * d * disc s.
Proof.
  intros HP Hholds. assert (Hbase : forall t s, run D inputs t s -> Forall (holds P) (base_of s)).
  { intros t' s' Hrun. rewrite Forall_forall in Hholds |- *.
    intros B (? & (a & <- & ?)%in_map_iff & ?)%(factors_contain_an_input D HD inputs Hinputs t' s' Hrun).
    apply (holds_larger P (ideal_of D a)); auto. }
  intros Hrun. split; [eauto|]. induction Hrun as [|t s s' Hrun (d & Hd & Pd & E) Hstep].
  - rewrite start_eq by easy. destruct (first_lift_correct D HD inputs Hinputs) as [(? & ? & _) _].
    exists (first_lift D inputs). repeat split; try easy. clear - HD HP Hholds.
    induction Hholds as [|a rest Ha _ IH]; [apply HP|].
    apply (prime_set_divisor P _ (content D a * first_lift D rest) HP).
    + apply Z.lcm_least; auto using Z.divide_factor_l, Z.divide_factor_r.
    + apply HP. split; [now apply content_within | easy].
  - destruct (run_advances D HD inputs Hinputs t s Hrun) as [Hall _]. apply Hbase in Hrun.
    destruct Hstep as [D' L x y rest Hp _]. apply (all_factors_shuffle _ _ _ _ Hp) in Hall.
    destruct (pass_prepares D' x y rest Hall) as ((Hc & Ec & _) & _ & _ & _ & ->).
    apply all_factors_pair in Hall as ([Hx _] & [Hy _] & HD' & _).
    unfold base_of in Hrun. cbn [disc entries] in *. rewrite Hp in Hrun. apply Forall_inv in Hrun.
    set (c := content D' _) in *. exists (d * c). split; [lia|]. split.
    + apply HP. split; [easy|]. apply content_within; auto. revert Hrun. apply holds_larger.
      rewrite (proj2 (sum_correct D' HD' _ _ Hx Hy)). now apply add_contains_left.
    + change (disc _) with (above D' c). rewrite E, Ec at 1. ring.
Qed.

Lemma lifted_pieces_hold P D' d k ps :
  overorder_index D' d -> gcd_free_table D' k ps ->
  Forall (holds P) (ideals_in D' ps) -> Forall (holds P) (ideals_in (above D' d) (lift_pieces D' d ps)).
Proof.
  intros Hd Htable. unfold ideals_in, lift_pieces. rewrite !Forall_map, !Forall_forall. intros H p Hp.
  cbn [fst].
  generalize (H p Hp). apply holds_larger. destruct (table_fit D' k ps p Htable Hp) as [Hs _].
  rewrite (proj2 (lift_correct D' d _ Hd Hs)). apply lift_contains, order_of_is_order, Hd.
Qed.

Lemma tabulates_parts P Q f g h D' ps qs :
  complementary P Q -> discriminant D' -> tabulates f inputs D' ps -> tabulates g inputs D' qs ->
  Forall (holds P) (ideals_in D' ps) -> Forall (holds Q) (ideals_in D' qs) ->
  (forall t, In t inputs -> h t ≡ f t * g t) -> tabulates h inputs D' (ps ++ qs).
Proof.
  intros HPQ HD' Hps Hqs HP HQ E. apply (tabulates_app D' HD' f g); auto. intros p q Hp Hq.
  unfold ideals_in in *. rewrite Forall_map, Forall_forall in HP, HQ.
  destruct (table_fit D' _ ps p (proj1 Hps) Hp), (table_fit D' _ qs q (proj1 Hqs) Hq).
  apply (holds_coprime P Q); auto.
Qed.

End Parts.
