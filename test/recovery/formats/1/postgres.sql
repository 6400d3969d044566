SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public.hippo_counters (
    total text NOT NULL,
    item text NOT NULL,
    amount double precision NOT NULL,
    updated_at text NOT NULL
);
CREATE TABLE public.hippo_log_entries (
    round_id text NOT NULL,
    seq integer NOT NULL,
    entry text NOT NULL
);
CREATE TABLE public.hippo_migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE public.hippo_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.hippo_migrations_id_seq OWNED BY public.hippo_migrations.id;
CREATE TABLE public.hippo_players (
    round_id text NOT NULL,
    "position" integer NOT NULL,
    user_id text NOT NULL,
    role text NOT NULL,
    color text,
    bot boolean NOT NULL
);
CREATE TABLE public.hippo_processes (
    run_id text NOT NULL,
    process_id text NOT NULL,
    public_address text,
    peer_url text,
    peer_key text NOT NULL,
    renewed_at double precision NOT NULL
);
CREATE TABLE public.hippo_rounds (
    id text NOT NULL,
    session_code text NOT NULL,
    mode text NOT NULL,
    seed double precision NOT NULL,
    options text NOT NULL,
    started_at text NOT NULL,
    ended_at text,
    finished boolean NOT NULL,
    host_key text
);
CREATE TABLE public.hippo_scores (
    round_id text NOT NULL,
    "position" integer NOT NULL,
    user_id text NOT NULL,
    points integer NOT NULL,
    ranked boolean NOT NULL,
    ended_at text NOT NULL
);
CREATE TABLE public.hippo_sessions (
    code text NOT NULL,
    run_id text,
    tenure text NOT NULL,
    round_id text,
    log_length integer NOT NULL,
    snapshot text
);
CREATE TABLE public.hippo_write_marks (
    run_id text NOT NULL,
    landed double precision NOT NULL
);
ALTER TABLE ONLY public.hippo_migrations ALTER COLUMN id SET DEFAULT nextval('public.hippo_migrations_id_seq'::regclass);
INSERT INTO public.hippo_counters VALUES ('total_sessions_played', '', 1, '2026-12-21T15:44:39.432Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'apple', 1, '2026-12-21T15:44:39.882Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'grow', 1, '2026-12-21T15:44:39.882Z');
INSERT INTO public.hippo_counters VALUES ('total_wrong_eats', '', 1, '2026-12-21T15:44:44.648Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'leek', 1, '2026-12-21T15:44:45.287Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'pizza', 1, '2026-12-21T15:44:45.287Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'freeze', 1, '2026-12-21T15:44:45.287Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'blue', 2, '2026-12-21T15:44:45.287Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'red', 2, '2026-12-21T15:44:45.287Z');
INSERT INTO public.hippo_counters VALUES ('mode_counts', 'Hard', 2, '2026-12-21T15:44:45.287Z');
INSERT INTO public.hippo_counters VALUES ('total_aac_users', '', 2, '2026-12-21T15:44:45.287Z');
INSERT INTO public.hippo_counters VALUES ('total_hippo_players', '', 4, '2026-12-21T15:44:45.287Z');
INSERT INTO public.hippo_counters VALUES ('total_correct_eats', '', 3, '2026-12-21T15:44:48.907Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'donut', 1, '2026-12-21T15:44:49.220Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'burn', 1, '2026-12-21T15:44:49.220Z');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 0, '{"seq":0,"at":"2026-12-21T15:44:39.658Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 1, '{"seq":1,"at":"2026-12-21T15:44:39.588Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"apple","effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 2, '{"seq":2,"at":"2026-12-21T15:44:41.632Z","roundMs":2000,"type":"wave","wave":1,"foodId":"apple","angle":0.1}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 3, '{"seq":3,"at":"2026-12-21T15:44:43.226Z","roundMs":3600,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":2,"score":2}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 4, '{"seq":4,"at":"2026-12-21T15:44:43.226Z","roundMs":3600,"type":"effect","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 5, '{"seq":5,"at":"2026-12-21T15:44:43.279Z","roundMs":3650,"type":"catch","userId":"Max","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":2,"score":2}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 6, '{"seq":6,"at":"2026-12-21T15:44:43.280Z","roundMs":3650,"type":"effect","userId":"Max","role":"Hippo Player","bot":false,"effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 7, '{"seq":7,"at":"2026-12-21T15:44:43.626Z","roundMs":4000,"type":"wave","wave":2,"foodId":"pear","angle":27.3}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 8, '{"seq":8,"at":"2026-12-21T15:44:44.615Z","roundMs":4900,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"pear","correct":false,"points":-1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 9, '{"seq":9,"at":"2026-12-21T15:44:44.626Z","roundMs":5000,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 0, '{"seq":0,"at":"2026-12-21T15:44:44.727Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 1, '{"seq":1,"at":"2026-12-21T15:44:44.629Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"leek"}');
INSERT INTO public.hippo_log_entries VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 2, '{"seq":2,"at":"2026-12-21T15:44:44.685Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"pizza","effect":"freeze"}');
INSERT INTO public.hippo_log_entries VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 3, '{"seq":3,"at":"2026-12-21T15:44:46.724Z","roundMs":2000,"type":"wave","wave":1,"foodId":"pizza","angle":-39.8}');
INSERT INTO public.hippo_log_entries VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 4, '{"seq":4,"at":"2026-12-21T15:44:48.725Z","roundMs":4000,"type":"wave","wave":2,"foodId":"leek","angle":35.2}');
INSERT INTO public.hippo_log_entries VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 5, '{"seq":5,"at":"2026-12-21T15:44:48.825Z","roundMs":4100,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"pizza","correct":true,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 6, '{"seq":6,"at":"2026-12-21T15:44:48.826Z","roundMs":4100,"type":"effect","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"effect":"freeze"}');
INSERT INTO public.hippo_log_entries VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 7, '{"seq":7,"at":"2026-12-21T15:44:49.038Z","roundMs":4300,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"donut","effect":"burn"}');
INSERT INTO public.hippo_migrations VALUES (1, 1797811200000, 'CreateTables1797811200000');
INSERT INTO public.hippo_players VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 0, '<b>Zoë</b>', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 1, 'Max', 'Hippo Player', 'blue', false);
INSERT INTO public.hippo_players VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 2, 'Ben', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 0, '<b>Zoë</b>', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 1, 'Max', 'Hippo Player', 'blue', false);
INSERT INTO public.hippo_players VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 2, 'Ben', 'AAC User', NULL, false);
INSERT INTO public.hippo_rounds VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 'YRT97', 'Hard', 40113282, '{"roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]}', '2026-12-21T15:44:39.658Z', '2026-12-21T15:44:44.626Z', true, 'd24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580');
INSERT INTO public.hippo_rounds VALUES ('97a2fe7b-7828-409a-92d5-5689618c8b8b', 'YRT97', 'Hard', 1358610455, '{"roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]}', '2026-12-21T15:44:44.727Z', NULL, false, 'd24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580');
INSERT INTO public.hippo_scores VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 0, '<b>Zoë</b>', 1, true, '2026-12-21T15:44:44.626Z');
INSERT INTO public.hippo_scores VALUES ('37b513bf-6123-4459-9650-2f9b4f3ab10a', 1, 'Max', 2, true, '2026-12-21T15:44:44.626Z');
INSERT INTO public.hippo_sessions VALUES ('YRT97', NULL, 'a8a3948c-aeb8-4f36-b21b-ef185585e687', '97a2fe7b-7828-409a-92d5-5689618c8b8b', 8, '{"format":1,"logLength":8,"session":{"phase":"playing","mode":"Hard","options":{"mode":"Hard","roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]},"timer":{"secondsLeft":1,"elapsedMs":4350},"target":{"foodId":"donut","effect":"burn"},"roundInfo":{"id":"97a2fe7b-7828-409a-92d5-5689618c8b8b","picks":3,"picksCaught":1},"round":{"seed":1358610455,"elapsedMs":4350,"wavesLaunched":2,"roster":[{"userId":"<b>Zoë</b>","role":"Hippo Player","color":"red","bot":false},{"userId":"Max","role":"Hippo Player","color":"blue","bot":false},{"userId":"Ben","role":"AAC User","color":null,"bot":false}],"pausedClaims":[]},"seats":[{"userId":"Teacher","control":"steered","key":"d24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580","holdLeftMs":null,"awaited":false,"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"player":{"role":"Presenter","color":"","edge":"","x":0,"y":0,"effect":"","connected":true}},{"userId":"<b>Zoë</b>","control":"steered","key":"074c3218c5ca4a3a8e74e4ae6be6229581e04eeb71d22ae875c6e3bf8d3ae06c","holdLeftMs":null,"awaited":false,"chosenEdge":null,"goal":802.6072298631472,"effectEndsAtMs":6100,"player":{"role":"Hippo Player","color":"red","edge":"bottom","x":169,"y":963,"effect":"freeze","connected":true}},{"userId":"Max","control":"reported","key":null,"holdLeftMs":null,"awaited":false,"chosenEdge":null,"goal":466.944,"effectEndsAtMs":0,"player":{"role":"Hippo Player","color":"blue","edge":"top","x":473,"y":61,"effect":"","connected":true}},{"userId":"Ben","control":"reported","key":null,"holdLeftMs":null,"awaited":false,"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"player":{"role":"AAC User","color":"","edge":"","x":0,"y":0,"effect":"","connected":true}}],"foods":[{"instanceId":"food-1-Max","foodId":"pizza","originX":512,"originY":512,"vx":143.97291564941406,"vy":-172.9069061279297,"launchedAtMs":2000,"effect":"freeze"},{"instanceId":"food-2-<b>Zoë</b>","foodId":"leek","originX":512,"originY":512,"vx":129.6892852783203,"vy":183.8632354736328,"launchedAtMs":4000,"effect":""},{"instanceId":"food-2-Max","foodId":"leek","originX":512,"originY":512,"vx":-129.6892852783203,"vy":-183.8632354736328,"launchedAtMs":4000,"effect":""}],"scores":[["<b>Zoë</b>",1],["Max",0]],"queue":["donut"],"targetWasPicked":true,"verbSpentBy":[],"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null}}');
INSERT INTO public.hippo_write_marks VALUES ('446b2980-ccd8-4411-abcd-160789a46160', 25);
SELECT pg_catalog.setval('public.hippo_migrations_id_seq', 1, true);
ALTER TABLE ONLY public.hippo_migrations
    ADD CONSTRAINT "PK_27aedad8476e054677a8cb35beb" PRIMARY KEY (id);
ALTER TABLE ONLY public.hippo_write_marks
    ADD CONSTRAINT "PK_2be7f2ebab7918f70480f3fed2c" PRIMARY KEY (run_id);
ALTER TABLE ONLY public.hippo_log_entries
    ADD CONSTRAINT "PK_327329de780dbc95545f895c254" PRIMARY KEY (round_id, seq);
ALTER TABLE ONLY public.hippo_processes
    ADD CONSTRAINT "PK_467c7f973f5fc3c30d83f1a6eaa" PRIMARY KEY (run_id);
ALTER TABLE ONLY public.hippo_rounds
    ADD CONSTRAINT "PK_64722d3bc2d9b569457bb0ef9fa" PRIMARY KEY (id);
ALTER TABLE ONLY public.hippo_players
    ADD CONSTRAINT "PK_84e165b7dfa9e65f59f51c51c49" PRIMARY KEY (round_id, "position");
ALTER TABLE ONLY public.hippo_counters
    ADD CONSTRAINT "PK_bacecb2bcf461eb92066540764d" PRIMARY KEY (total, item);
ALTER TABLE ONLY public.hippo_sessions
    ADD CONSTRAINT "PK_cb75ab9ff3ed6991a9b6a094079" PRIMARY KEY (code);
ALTER TABLE ONLY public.hippo_scores
    ADD CONSTRAINT "PK_f5eff77716162d64f64e24b599f" PRIMARY KEY (round_id, "position");
CREATE INDEX hippo_rounds_newest ON public.hippo_rounds USING btree (finished, ended_at, id);
CREATE INDEX hippo_rounds_of_session ON public.hippo_rounds USING btree (session_code, finished, ended_at, id);
CREATE INDEX hippo_scores_recent ON public.hippo_scores USING btree (ranked, ended_at, points);
CREATE INDEX hippo_scores_recent_of_user ON public.hippo_scores USING btree (user_id, ranked, ended_at, points);
CREATE INDEX hippo_scores_top ON public.hippo_scores USING btree (ranked, points, ended_at);
CREATE INDEX hippo_scores_top_of_user ON public.hippo_scores USING btree (user_id, ranked, points, ended_at);
ALTER TABLE ONLY public.hippo_log_entries
    ADD CONSTRAINT hippo_log_entries_round FOREIGN KEY (round_id) REFERENCES public.hippo_rounds(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.hippo_players
    ADD CONSTRAINT hippo_players_round FOREIGN KEY (round_id) REFERENCES public.hippo_rounds(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.hippo_scores
    ADD CONSTRAINT hippo_scores_round FOREIGN KEY (round_id) REFERENCES public.hippo_rounds(id) ON DELETE CASCADE;
