SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public.hippo_account_scores (
    id text NOT NULL,
    account_id integer NOT NULL,
    game text NOT NULL,
    points integer NOT NULL,
    ended_at text NOT NULL
);
CREATE TABLE public.hippo_account_tokens (
    token_hash text NOT NULL,
    account_id integer NOT NULL,
    expires_at text NOT NULL
);
CREATE TABLE public.hippo_accounts (
    id integer NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    password_hash text NOT NULL,
    created_at text NOT NULL
);
CREATE SEQUENCE public.hippo_accounts_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.hippo_accounts_id_seq OWNED BY public.hippo_accounts.id;
CREATE TABLE public.hippo_class_links (
    link_key text NOT NULL,
    class_key text NOT NULL,
    replaced boolean NOT NULL,
    set_at text NOT NULL
);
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
CREATE TABLE public.hippo_pictures (
    id text NOT NULL,
    session_code text NOT NULL,
    type text NOT NULL,
    bytes integer NOT NULL,
    uploaded_at text NOT NULL,
    data text NOT NULL
);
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
CREATE TABLE public.hippo_progress (
    round_id text NOT NULL,
    "position" integer NOT NULL,
    class_key text NOT NULL,
    user_id text NOT NULL,
    ended_at text NOT NULL,
    summary text NOT NULL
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
    host_key text,
    game text DEFAULT 'hippo'::text NOT NULL,
    class_key text
);
CREATE TABLE public.hippo_scores (
    round_id text NOT NULL,
    "position" integer NOT NULL,
    user_id text NOT NULL,
    points integer NOT NULL,
    ranked boolean NOT NULL,
    ended_at text NOT NULL,
    game text DEFAULT 'hippo'::text NOT NULL
);
CREATE TABLE public.hippo_sessions (
    code text NOT NULL,
    run_id text,
    tenure text NOT NULL,
    round_id text,
    log_length integer NOT NULL,
    snapshot text,
    game text DEFAULT 'hippo'::text NOT NULL,
    class_key text,
    opened_at text,
    pictures text
);
CREATE TABLE public.hippo_write_marks (
    run_id text NOT NULL,
    landed double precision NOT NULL
);
ALTER TABLE ONLY public.hippo_accounts ALTER COLUMN id SET DEFAULT nextval('public.hippo_accounts_id_seq'::regclass);
ALTER TABLE ONLY public.hippo_migrations ALTER COLUMN id SET DEFAULT nextval('public.hippo_migrations_id_seq'::regclass);
INSERT INTO public.hippo_account_scores VALUES ('dd1603a8-7d56-495d-8cdc-bad903238afc', 1, 'snake', 0, '2026-12-24T12:48:47.965Z');
INSERT INTO public.hippo_account_tokens VALUES ('INKf6-gTa6jzIJanv5kXoNY4LekQqI-97sps3lnIxyE', 1, '9999-01-01T00:00:00.000Z');
INSERT INTO public.hippo_accounts VALUES (1, 'Zoë', 'ZOË', 'scrypt$32768$8$1$mIGfoKEnYjZWd-RAoKZN_A$ANxUvfvXWpzZgKQr-FBGb9bbqeuBdVyobnumgBwTt4c', '2026-12-24T12:48:47.056Z');
INSERT INTO public.hippo_class_links VALUES ('158ca25fe286480f919d6d909ce5b913e1cd8f3dcb83cfcfe2361b5830e52a7c', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', false, '2026-12-24T12:49:02.929Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'brown', 3, '2026-12-24T12:48:58.775Z');
INSERT INTO public.hippo_counters VALUES ('mode_counts', 'Medium', 3, '2026-12-24T12:48:58.775Z');
INSERT INTO public.hippo_counters VALUES ('total_sessions_played', '', 2, '2026-12-24T12:49:02.954Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'apple', 1, '2026-12-24T12:49:03.181Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'grow', 4, '2026-12-24T12:49:03.181Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'leek', 1, '2026-12-24T12:49:09.031Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'pizza', 1, '2026-12-24T12:49:09.031Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'freeze', 1, '2026-12-24T12:49:09.031Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'blue', 2, '2026-12-24T12:49:09.031Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'red', 5, '2026-12-24T12:49:09.031Z');
INSERT INTO public.hippo_counters VALUES ('mode_counts', 'Hard', 2, '2026-12-24T12:49:09.031Z');
INSERT INTO public.hippo_counters VALUES ('total_aac_users', '', 5, '2026-12-24T12:49:09.031Z');
INSERT INTO public.hippo_counters VALUES ('total_hippo_players', '', 10, '2026-12-24T12:49:09.031Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'donut', 1, '2026-12-24T12:49:13.459Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'burn', 1, '2026-12-24T12:49:13.459Z');
INSERT INTO public.hippo_counters VALUES ('total_correct_eats', '', 10, '2026-12-24T12:49:13.459Z');
INSERT INTO public.hippo_log_entries VALUES ('e4722028-d07d-4d6a-8e1c-38a2ab56dae5', 0, '{"seq":0,"at":"2026-12-24T12:48:47.428Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('e4722028-d07d-4d6a-8e1c-38a2ab56dae5', 1, '{"seq":1,"at":"2026-12-24T12:48:47.960Z","roundMs":600,"type":"crash","userId":"Retro 1","role":"Player","bot":false,"length":1,"cause":"wall"}');
INSERT INTO public.hippo_log_entries VALUES ('e4722028-d07d-4d6a-8e1c-38a2ab56dae5', 2, '{"seq":2,"at":"2026-12-24T12:48:47.962Z","roundMs":600,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 0, '{"seq":0,"at":"2026-12-24T12:48:49.749Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 0, '{"seq":0,"at":"2026-12-24T12:48:49.871Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 1, '{"seq":1,"at":"2026-12-24T12:48:49.769Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 0, '{"seq":0,"at":"2026-12-24T12:48:49.878Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 1, '{"seq":1,"at":"2026-12-24T12:48:49.878Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"color","label":"black","icon":"⚫"}');
INSERT INTO public.hippo_log_entries VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 1, '{"seq":1,"at":"2026-12-24T12:48:50.209Z","roundMs":500,"type":"crash","userId":"Çağla","role":"Player","bot":false,"length":3,"cause":"snake"}');
INSERT INTO public.hippo_log_entries VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 2, '{"seq":2,"at":"2026-12-24T12:48:50.607Z","roundMs":900,"type":"eat","userId":"Ada","role":"Player","bot":false,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 3, '{"seq":3,"at":"2026-12-24T12:48:50.613Z","roundMs":900,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 0, '{"seq":0,"at":"2026-12-24T12:48:50.661Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 1, '{"seq":1,"at":"2026-12-24T12:48:50.957Z","roundMs":300,"type":"eat","userId":"Ada","role":"Player","bot":false,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 2, '{"seq":2,"at":"2026-12-24T12:48:50.961Z","roundMs":300,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('6953f329-56f3-4115-81af-f9a3cd86c9b1', 0, '{"seq":0,"at":"2026-12-24T12:48:51.019Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('6953f329-56f3-4115-81af-f9a3cd86c9b1', 1, '{"seq":1,"at":"2026-12-24T12:48:51.207Z","roundMs":200,"type":"eat","userId":"Çağla","role":"Player","bot":false,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('6953f329-56f3-4115-81af-f9a3cd86c9b1', 2, '{"seq":2,"at":"2026-12-24T12:48:51.215Z","roundMs":200,"type":"pause"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 2, '{"seq":2,"at":"2026-12-24T12:48:51.857Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":21.6,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 3, '{"seq":3,"at":"2026-12-24T12:48:53.857Z","roundMs":4000,"type":"wave","wave":2,"foodId":"oma","angle":12.6,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 2, '{"seq":2,"at":"2026-12-24T12:48:53.920Z","roundMs":4050,"type":"vote","targetUserId":"Ben","correct":false,"cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 3, '{"seq":3,"at":"2026-12-24T12:48:53.920Z","roundMs":4050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 4, '{"seq":4,"at":"2026-12-24T12:48:53.920Z","roundMs":4050,"type":"vote","targetUserId":"Ada","cardNumber":1,"userId":"Çağla","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 5, '{"seq":5,"at":"2026-12-24T12:48:53.920Z","roundMs":4050,"type":"vote","targetUserId":"Ben","correct":false,"cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 6, '{"seq":6,"at":"2026-12-24T12:48:53.920Z","roundMs":4050,"type":"owner","cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 7, '{"seq":7,"at":"2026-12-24T12:48:53.920Z","roundMs":4050,"type":"impostor","cardNumber":1,"userId":"Çağla","points":200,"score":200,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 4, '{"seq":4,"at":"2026-12-24T12:48:53.958Z","roundMs":4100,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 5, '{"seq":5,"at":"2026-12-24T12:48:53.959Z","roundMs":4100,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 6, '{"seq":6,"at":"2026-12-24T12:48:53.959Z","roundMs":4100,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 7, '{"seq":7,"at":"2026-12-24T12:48:53.959Z","roundMs":4100,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 8, '{"seq":8,"at":"2026-12-24T12:48:53.959Z","roundMs":4100,"type":"catch","userId":"Bot 1","role":"Hippo Player","bot":true,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 9, '{"seq":9,"at":"2026-12-24T12:48:53.959Z","roundMs":4100,"type":"effect","userId":"Bot 1","role":"Hippo Player","bot":true,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 10, '{"seq":10,"at":"2026-12-24T12:48:53.973Z","roundMs":4100,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 8, '{"seq":8,"at":"2026-12-24T12:48:53.977Z","roundMs":4100,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 0, '{"seq":0,"at":"2026-12-24T12:48:54.046Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 1, '{"seq":1,"at":"2026-12-24T12:48:54.046Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"song","label":"song of Ada"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 0, '{"seq":0,"at":"2026-12-24T12:48:54.184Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 1, '{"seq":1,"at":"2026-12-24T12:48:54.046Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 2, '{"seq":2,"at":"2026-12-24T12:48:56.162Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":39.8,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 2, '{"seq":2,"at":"2026-12-24T12:48:56.168Z","roundMs":2150,"type":"vote","targetUserId":"Ben","correct":true,"cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 3, '{"seq":3,"at":"2026-12-24T12:48:56.168Z","roundMs":2150,"type":"vote","targetUserId":"Ada","cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 4, '{"seq":4,"at":"2026-12-24T12:48:56.168Z","roundMs":2150,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Çağla","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 5, '{"seq":5,"at":"2026-12-24T12:48:56.168Z","roundMs":2150,"type":"vote","targetUserId":"Çağla","correct":false,"cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 6, '{"seq":6,"at":"2026-12-24T12:48:56.168Z","roundMs":2150,"type":"owner","cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 7, '{"seq":7,"at":"2026-12-24T12:48:56.168Z","roundMs":2150,"type":"impostor","cardNumber":1,"userId":"Ben","points":200,"score":200,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 8, '{"seq":8,"at":"2026-12-24T12:48:56.221Z","roundMs":2200,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 0, '{"seq":0,"at":"2026-12-24T12:48:56.271Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 1, '{"seq":1,"at":"2026-12-24T12:48:56.271Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"film","label":"film of Ben"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 3, '{"seq":3,"at":"2026-12-24T12:48:58.157Z","roundMs":4000,"type":"wave","wave":2,"foodId":"oma","angle":37.1,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 4, '{"seq":4,"at":"2026-12-24T12:48:58.657Z","roundMs":4500,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 5, '{"seq":5,"at":"2026-12-24T12:48:58.657Z","roundMs":4500,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 6, '{"seq":6,"at":"2026-12-24T12:48:58.657Z","roundMs":4500,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 7, '{"seq":7,"at":"2026-12-24T12:48:58.657Z","roundMs":4500,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 8, '{"seq":8,"at":"2026-12-24T12:48:58.664Z","roundMs":4500,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 0, '{"seq":0,"at":"2026-12-24T12:48:58.762Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 1, '{"seq":1,"at":"2026-12-24T12:48:58.723Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 2, '{"seq":2,"at":"2026-12-24T12:48:59.315Z","roundMs":3050,"type":"vote","targetUserId":"Ben","correct":false,"cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 3, '{"seq":3,"at":"2026-12-24T12:48:59.315Z","roundMs":3050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 4, '{"seq":4,"at":"2026-12-24T12:48:59.315Z","roundMs":3050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Çağla","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 5, '{"seq":5,"at":"2026-12-24T12:48:59.315Z","roundMs":3050,"type":"vote","targetUserId":"Ada","cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 6, '{"seq":6,"at":"2026-12-24T12:48:59.315Z","roundMs":3050,"type":"owner","cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 7, '{"seq":7,"at":"2026-12-24T12:48:59.315Z","roundMs":3050,"type":"impostor","cardNumber":1,"userId":"Bot 1","points":200,"score":200,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 8, '{"seq":8,"at":"2026-12-24T12:48:59.462Z","roundMs":3200,"type":"card","cardNumber":2,"cardType":"song","label":"song of Ben"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 2, '{"seq":2,"at":"2026-12-24T12:49:00.757Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":-21.2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 3, '{"seq":3,"at":"2026-12-24T12:49:02.760Z","roundMs":4000,"type":"wave","wave":2,"foodId":"oma","angle":-28.5,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 4, '{"seq":4,"at":"2026-12-24T12:49:02.857Z","roundMs":4100,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 5, '{"seq":5,"at":"2026-12-24T12:49:02.858Z","roundMs":4100,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 6, '{"seq":6,"at":"2026-12-24T12:49:02.858Z","roundMs":4100,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 7, '{"seq":7,"at":"2026-12-24T12:49:02.858Z","roundMs":4100,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 8, '{"seq":8,"at":"2026-12-24T12:49:02.858Z","roundMs":4100,"type":"catch","userId":"Bot 1","role":"Hippo Player","bot":true,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 9, '{"seq":9,"at":"2026-12-24T12:49:02.858Z","roundMs":4100,"type":"effect","userId":"Bot 1","role":"Hippo Player","bot":true,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('acde0365-b902-484d-9683-9c9168294c63', 10, '{"seq":10,"at":"2026-12-24T12:49:02.910Z","roundMs":4100,"type":"pause"}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 0, '{"seq":0,"at":"2026-12-24T12:49:03.169Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 1, '{"seq":1,"at":"2026-12-24T12:49:03.116Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"apple","effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 2, '{"seq":2,"at":"2026-12-24T12:49:05.157Z","roundMs":2000,"type":"wave","wave":1,"foodId":"apple","angle":-40.4}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 3, '{"seq":3,"at":"2026-12-24T12:49:07.157Z","roundMs":4000,"type":"wave","wave":2,"foodId":"apple","angle":33.9}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 4, '{"seq":4,"at":"2026-12-24T12:49:07.258Z","roundMs":4100,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":2,"score":2}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 5, '{"seq":5,"at":"2026-12-24T12:49:07.259Z","roundMs":4100,"type":"effect","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 6, '{"seq":6,"at":"2026-12-24T12:49:07.316Z","roundMs":4150,"type":"catch","userId":"Max","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":2,"score":2}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 7, '{"seq":7,"at":"2026-12-24T12:49:07.317Z","roundMs":4150,"type":"effect","userId":"Max","role":"Hippo Player","bot":false,"effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 8, '{"seq":8,"at":"2026-12-24T12:49:08.107Z","roundMs":4950,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":1,"score":3}');
INSERT INTO public.hippo_log_entries VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 9, '{"seq":9,"at":"2026-12-24T12:49:08.907Z","roundMs":5000,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 0, '{"seq":0,"at":"2026-12-24T12:49:09.011Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 1, '{"seq":1,"at":"2026-12-24T12:49:08.919Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"leek"}');
INSERT INTO public.hippo_log_entries VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 2, '{"seq":2,"at":"2026-12-24T12:49:08.973Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"pizza","effect":"freeze"}');
INSERT INTO public.hippo_log_entries VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 3, '{"seq":3,"at":"2026-12-24T12:49:11.007Z","roundMs":2000,"type":"wave","wave":1,"foodId":"pizza","angle":-38.7}');
INSERT INTO public.hippo_log_entries VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 4, '{"seq":4,"at":"2026-12-24T12:49:13.010Z","roundMs":4000,"type":"wave","wave":2,"foodId":"leek","angle":-10.8}');
INSERT INTO public.hippo_log_entries VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 5, '{"seq":5,"at":"2026-12-24T12:49:13.058Z","roundMs":4050,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"pizza","correct":true,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 6, '{"seq":6,"at":"2026-12-24T12:49:13.058Z","roundMs":4050,"type":"effect","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"effect":"freeze"}');
INSERT INTO public.hippo_log_entries VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 7, '{"seq":7,"at":"2026-12-24T12:49:13.317Z","roundMs":4300,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"donut","effect":"burn"}');
INSERT INTO public.hippo_migrations VALUES (1, 1797811200000, 'CreateTables1797811200000');
INSERT INTO public.hippo_migrations VALUES (2, 1798070400000, 'AddGames1798070400000');
INSERT INTO public.hippo_migrations VALUES (3, 1798160400000, 'AddClasses1798160400000');
INSERT INTO public.hippo_migrations VALUES (4, 1798243200000, 'AddAccounts1798243200000');
INSERT INTO public.hippo_pictures VALUES ('c0a1210ac84a3a7f718fec02ec15b9a6', '68DZ6', 'image/png', 140, '2026-12-24T12:48:48.994Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_pictures VALUES ('bb58465636741a9262af9784511215b2', 'XVCQW', 'image/png', 140, '2026-12-24T12:48:49.001Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_pictures VALUES ('6380cd706a1564f069956e91753c9b51', 'QD2G9', 'image/png', 140, '2026-12-24T12:48:49.061Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_players VALUES ('e4722028-d07d-4d6a-8e1c-38a2ab56dae5', 0, 'Retro 1', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('6953f329-56f3-4115-81af-f9a3cd86c9b1', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('6953f329-56f3-4115-81af-f9a3cd86c9b1', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('6953f329-56f3-4115-81af-f9a3cd86c9b1', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('6953f329-56f3-4115-81af-f9a3cd86c9b1', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('acde0365-b902-484d-9683-9c9168294c63', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('acde0365-b902-484d-9683-9c9168294c63', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('acde0365-b902-484d-9683-9c9168294c63', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('acde0365-b902-484d-9683-9c9168294c63', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 0, '<b>Zoë</b>', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 1, 'Max', 'Hippo Player', 'blue', false);
INSERT INTO public.hippo_players VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 2, 'Ben', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 0, '<b>Zoë</b>', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 1, 'Max', 'Hippo Player', 'blue', false);
INSERT INTO public.hippo_players VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 2, 'Ben', 'AAC User', NULL, false);
INSERT INTO public.hippo_progress VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T12:48:50.613Z', '{"game":"snake","mode":"","points":1,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T12:48:50.613Z', '{"game":"snake","mode":"","points":0,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T12:48:50.613Z', '{"game":"snake","mode":"","points":0,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T12:48:53.973Z', '{"game":"hippo","mode":"Medium","points":2,"role":"Hippo Player","correct":1,"wrong":0,"playedMs":4100,"idleMs":0,"pace":1.5}');
INSERT INTO public.hippo_progress VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T12:48:53.973Z', '{"game":"hippo","mode":"Medium","points":2,"role":"Hippo Player","correct":1,"wrong":0,"playedMs":4100,"idleMs":0,"pace":1.5}');
INSERT INTO public.hippo_progress VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T12:48:53.973Z', '{"game":"hippo","mode":"Medium","role":"AAC User","words":{"Oma":1,"groß":1}}');
INSERT INTO public.hippo_progress VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T12:48:53.977Z', '{"game":"guess","mode":"impostor","points":0,"role":"Player","correct":0,"wrong":1}');
INSERT INTO public.hippo_progress VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T12:48:53.977Z', '{"game":"guess","mode":"impostor","points":0,"role":"Player","correct":0,"wrong":1}');
INSERT INTO public.hippo_progress VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T12:48:53.977Z', '{"game":"guess","mode":"impostor","points":200,"role":"Player","correct":0,"wrong":0}');
INSERT INTO public.hippo_rounds VALUES ('e4722028-d07d-4d6a-8e1c-38a2ab56dae5', 'FC9JK', '', 2046363281, '{"size":40,"stepMs":300,"walls":"solid","speedUp":false,"ending":"crash","roundSeconds":180,"countdown":0}', '2026-12-24T12:48:47.428Z', '2026-12-24T12:48:47.963Z', true, '', 'snake', NULL);
INSERT INTO public.hippo_rounds VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 'QD2G9', '', 957466935, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T12:48:49.749Z', '2026-12-24T12:48:50.613Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 'QD2G9', '', 559669574, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T12:48:50.661Z', '2026-12-24T12:48:50.961Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('6953f329-56f3-4115-81af-f9a3cd86c9b1', 'QD2G9', '', 758008107, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T12:48:51.019Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 'XVCQW', 'Medium', 703570037, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T12:48:49.871Z', '2026-12-24T12:48:53.973Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', '68DZ6', 'impostor', 1386872594, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T12:48:49.878Z', '2026-12-24T12:48:53.977Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', '68DZ6', 'impostor', 42414538, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T12:48:54.046Z', '2026-12-24T12:48:56.221Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', '68DZ6', 'impostor', 683155207, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T12:48:56.271Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 'XVCQW', 'Medium', 853474726, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T12:48:54.184Z', '2026-12-24T12:48:58.664Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('acde0365-b902-484d-9683-9c9168294c63', 'XVCQW', 'Medium', 748871093, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T12:48:58.762Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 'H9TD9', 'Hard', 333452580, '{"roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]}', '2026-12-24T12:49:03.169Z', '2026-12-24T12:49:08.907Z', true, 'd24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580', 'hippo', NULL);
INSERT INTO public.hippo_rounds VALUES ('c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 'H9TD9', 'Hard', 2107545350, '{"roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]}', '2026-12-24T12:49:09.011Z', NULL, false, 'd24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580', 'hippo', NULL);
INSERT INTO public.hippo_scores VALUES ('e4722028-d07d-4d6a-8e1c-38a2ab56dae5', 0, 'Retro 1', 0, true, '2026-12-24T12:48:47.963Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 0, 'Ada', 1, true, '2026-12-24T12:48:50.613Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 1, 'Ben', 0, true, '2026-12-24T12:48:50.613Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 2, 'Çağla', 0, true, '2026-12-24T12:48:50.613Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('655734e5-9cf8-4750-9f91-6336d14df1d5', 3, 'Bot 1', 0, false, '2026-12-24T12:48:50.613Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 0, 'Ada', 1, false, '2026-12-24T12:48:50.961Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 1, 'Ben', 0, false, '2026-12-24T12:48:50.961Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 2, 'Çağla', 0, false, '2026-12-24T12:48:50.961Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('e118c6ee-aefd-49e1-8a4f-e64e7a8464b5', 3, 'Bot 1', 0, false, '2026-12-24T12:48:50.961Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 0, 'Ada', 2, true, '2026-12-24T12:48:53.973Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 1, 'Ben', 2, true, '2026-12-24T12:48:53.973Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('1995ca09-e4dd-49ae-9df8-c9ab5e396b4b', 2, 'Bot 1', 2, false, '2026-12-24T12:48:53.973Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 0, 'Ada', 0, true, '2026-12-24T12:48:53.977Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 1, 'Ben', 0, true, '2026-12-24T12:48:53.977Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 2, 'Çağla', 200, true, '2026-12-24T12:48:53.977Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('4157503e-c65e-45de-bce5-cdce798c8e5e', 3, 'Bot 1', 0, false, '2026-12-24T12:48:53.977Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 0, 'Ada', 0, false, '2026-12-24T12:48:56.221Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 1, 'Ben', 200, false, '2026-12-24T12:48:56.221Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 2, 'Çağla', 0, false, '2026-12-24T12:48:56.221Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('7deeb934-e132-469c-913a-b1a45d3acd59', 3, 'Bot 1', 0, false, '2026-12-24T12:48:56.221Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 0, 'Ada', 2, false, '2026-12-24T12:48:58.664Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 1, 'Ben', 2, false, '2026-12-24T12:48:58.664Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('f44e7d20-3552-4b21-bd5a-03a40dff1192', 2, 'Bot 1', 0, false, '2026-12-24T12:48:58.664Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 0, '<b>Zoë</b>', 3, true, '2026-12-24T12:49:08.907Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('4dea8415-faa1-48d7-aa20-e4b1045b694c', 1, 'Max', 2, true, '2026-12-24T12:49:08.907Z', 'hippo');
INSERT INTO public.hippo_sessions VALUES ('XVCQW', NULL, 'fdad28da-3988-4bae-a24b-ee6a545c1e68', 'acde0365-b902-484d-9683-9c9168294c63', 11, '{"format":2,"game":"hippo","logLength":11,"loggedAt":1798116542910,"session":{"state":{"phase":"paused","mode":"Medium","players":[["Ms Roy",{"role":"Presenter","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🦊","pinned":false}],["Ada",{"role":"Hippo Player","color":"brown","edge":"bottom","x":353,"y":870,"effect":"grow","connected":true,"bot":false,"face":"🐼","pinned":true}],["Ben",{"role":"Hippo Player","color":"red","edge":"top","x":671,"y":154,"effect":"grow","connected":true,"bot":false,"face":"🐸","pinned":false}],["Çağla",{"role":"AAC User","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🦁","pinned":false}],["Wen",{"role":"Spectator","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🐧","pinned":false}],["Vic",{"role":"Spectator","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🐰","pinned":false}],["Dora",{"role":"Spectator","color":"","edge":"","x":0,"y":0,"effect":"","connected":false,"bot":false,"face":"🐙","pinned":false}],["Bot 1",{"role":"Hippo Player","color":"purple","edge":"right","x":870,"y":687,"effect":"grow","connected":true,"bot":true,"face":"🦉","pinned":false}]],"foods":[["food-2-Ada",{"foodId":"oma","originX":512,"originY":512,"vx":-89.47029876708984,"vy":164.7765655517578,"launchedAtMs":4000,"effect":"grow","lasting":false}],["food-2-Ben",{"foodId":"oma","originX":512,"originY":512,"vx":89.47029876708984,"vy":-164.7765655517578,"launchedAtMs":4000,"effect":"grow","lasting":false}],["food-2-Bot 1",{"foodId":"oma","originX":512,"originY":512,"vx":164.7765655517578,"vy":89.47029876708984,"launchedAtMs":4000,"effect":"grow","lasting":false}]],"scores":[["Ada",2],["Ben",2],["Bot 1",2]],"timer":{"secondsLeft":896,"elapsedMs":4100,"countdown":0,"standing":false},"target":{"foodId":"oma","effect":"grow"},"options":{"mode":"Medium","roundSeconds":900,"pace":1.5,"foods":["oma","bear"],"countdown":0,"lastingTarget":false,"pickerLeads":false,"coreWords":false},"round":{"id":"acde0365-b902-484d-9683-9c9168294c63","picks":1,"picksCaught":3},"hosted":true,"waiting":false,"game":"hippo","line":[{"userId":"Wen","role":"Hippo Player"},{"userId":"Vic","role":"Hippo Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/bb58465636741a9262af9784511215b2","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","say":"","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de"},"hidden":{"queue":[],"targetWasPicked":true,"verbSpentBy":["Ada","Ben","Bot 1"],"earlyPicks":[{"at":"2026-12-24T12:48:58.723Z","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow"}],"lastPick":{"food":"oma","effect":"grow"}},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":true,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":0,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":0,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":-1000,"untilMs":-1000}}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"2e57aaac214abf47159e954e709d937c66cb52da1a49b4bd846b7bb01b12185a","ownsClass":false,"seatingNumber":1,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":288.2924420192361,"effectEndsAtMs":9100,"maybeGrownUntilMs":10600,"steeredUntilMs":7433,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":2200,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":4100,"untilMs":9100}}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"5e8a78814716d75142e3696453975894031f0675014ec46ce5f77184eea11d3d","ownsClass":false,"seatingNumber":2,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":735.7075579807639,"effectEndsAtMs":9100,"maybeGrownUntilMs":10600,"steeredUntilMs":7433,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":2200,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":4100,"untilMs":9100}}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"9f2764d412bf1de1e9ac7a0df342fe1b4b36d80a889c54ea6c78f9d4285fcc9c","ownsClass":false,"seatingNumber":3,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":0,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":0,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":-1000,"untilMs":-1000}}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"136f793d00b97cafe7a9ad70203d4fd59e895d935db94b18e33af9fc221deeb6","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":0,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":0,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":-1000,"untilMs":-1000}}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"b266c6c4b1be38ca4adf773f06d3d7573dc803f84aa59cd6121ef580fed3ff27","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":0,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":0,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":-1000,"untilMs":-1000}}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59831.596725,"awaited":false,"talkerKey":"687aa6b653783eb91f500ab4927e5f35741c3631e466861f1bbfda2b7c3a543d","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":true,"formerNames":["Dee"],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":0,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":0,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":-1000,"untilMs":-1000}}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":false,"seatingNumber":4,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":686.5586694457086,"effectEndsAtMs":9100,"maybeGrownUntilMs":10600,"steeredUntilMs":5833,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":2700,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":4100,"untilMs":9100}}}],"round":{"seed":748871093,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Hippo Player","color":"brown","bot":false},{"userId":"Ben","role":"Hippo Player","color":"red","bot":false},{"userId":"Çağla","role":"AAC User","color":null,"bot":false},{"userId":"Bot 1","role":"Hippo Player","color":"purple","bot":true}],"resume":false,"hidden":{"wavesLaunched":2,"pausedClaims":[],"absentHippos":[],"formerTargets":[]}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T12:48:48.072Z', 'bb58465636741a9262af9784511215b2');
INSERT INTO public.hippo_sessions VALUES ('QD2G9', NULL, 'f7bfb27f-9fef-4f72-8ce3-4467418b5c3d', '6953f329-56f3-4115-81af-f9a3cd86c9b1', 3, '{"format":2,"game":"snake","logLength":3,"loggedAt":1798116531215,"session":{"state":{"game":"snake","phase":"paused","players":[["Ms Roy",{"role":"Presenter","color":"","connected":true,"bot":false,"face":"🦊","pinned":false}],["Ada",{"role":"Player","color":"brown","connected":true,"bot":false,"face":"🐼","pinned":true}],["Ben",{"role":"Player","color":"red","connected":true,"bot":false,"face":"🐸","pinned":false}],["Çağla",{"role":"Player","color":"purple","connected":true,"bot":false,"face":"🦁","pinned":false}],["Wen",{"role":"Spectator","color":"","connected":true,"bot":false,"face":"🐧","pinned":false}],["Vic",{"role":"Spectator","color":"","connected":true,"bot":false,"face":"🐰","pinned":false}],["Dora",{"role":"Spectator","color":"","connected":false,"bot":false,"face":"🐙","pinned":false}],["Bot 1",{"role":"Player","color":"green","connected":true,"bot":true,"face":"🦉","pinned":false}]],"scores":[["Ada",0],["Ben",0],["Çağla",1],["Bot 1",0]],"timer":{"secondsLeft":900,"elapsedMs":200,"countdown":0,"standing":false},"options":{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0},"round":{"id":"6953f329-56f3-4115-81af-f9a3cd86c9b1","stepMs":100,"won":false},"hosted":true,"waiting":false,"line":[{"userId":"Wen","role":"Player"},{"userId":"Vic","role":"Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/6380cd706a1564f069956e91753c9b51","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","say":"","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de","snakes":[["Ada",{"body":[15,3,135],"direction":"up","alive":true,"help":"step"}],["Ben",{"body":[56,55,54],"direction":"left","alive":true,"help":"none"}],["Çağla",{"body":[129,128,127,126],"direction":"left","alive":true,"help":"none"}],["Bot 1",{"body":[87,88,89],"direction":"right","alive":true,"help":"none"}]],"foods":[93,47],"moves":2},"hidden":{"duel":false},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":true,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"turns":[],"returnsAtMs":null,"trappedAtMs":null,"formerHelp":"none"}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"1f0493fae6c29d59a0dc0ec82489155a1ab4544b2f1af411ccb7db8be62950ae","ownsClass":false,"seatingNumber":1,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"turns":[],"returnsAtMs":null,"trappedAtMs":null,"formerHelp":"none"}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"686be0eb801a80fe004ff8e9f1730a9d2aa269ba6b0d4af4490e767a5ec82fde","ownsClass":false,"seatingNumber":2,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"turns":[],"returnsAtMs":null,"trappedAtMs":null,"formerHelp":"none"}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"6b7ec052d09fd35b5d3bf1599c2353d6527db8e8c26bfbc31f75be9c79f70990","ownsClass":false,"seatingNumber":3,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"turns":[],"returnsAtMs":null,"trappedAtMs":null,"formerHelp":"none"}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"011f0b88cab4ba43ce9d9c2c2faa9d45e338aa8e26ddb99a8abe1b2ff1242f7e","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"turns":[],"returnsAtMs":null,"trappedAtMs":null,"formerHelp":"none"}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"dca65299e313e48f0b03c9fa827849f03442dfaaca0dbae38ee2cce99bd842cc","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"turns":[],"returnsAtMs":null,"trappedAtMs":null,"formerHelp":"none"}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59831.729103,"awaited":false,"talkerKey":"58795606d66d12b8d0688a64acbca96a0bd3604b58fc94ec181e2df97b460d90","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":true,"formerNames":["Dee"],"formerRoles":{},"hidden":{"turns":[],"returnsAtMs":null,"trappedAtMs":null,"formerHelp":"none"}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":false,"seatingNumber":4,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"turns":[],"returnsAtMs":null,"trappedAtMs":null,"formerHelp":"none"}}],"round":{"seed":758008107,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Player","color":"brown","bot":false},{"userId":"Ben","role":"Player","color":"red","bot":false},{"userId":"Çağla","role":"Player","color":"purple","bot":false},{"userId":"Bot 1","role":"Player","color":"green","bot":true}],"resume":false,"hidden":{"sinceMoveMs":0,"draws":3}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T12:48:48.115Z', '6380cd706a1564f069956e91753c9b51');
INSERT INTO public.hippo_sessions VALUES ('68DZ6', NULL, '767ca1dc-9e99-4ef4-86b0-3ee7cc0a51da', '0f4e60de-1725-4eb4-ad7a-935ef7e1be3b', 9, '{"format":2,"game":"guess","logLength":9,"loggedAt":1798116539462,"session":{"state":{"stage":"guess","cardNumber":2,"card":{"type":"song","label":"","sublabel":"","icon":""},"answered":2,"awaited":2,"owners":[],"votes":[],"impostor":"","prompt":"","answers":[["Ada","warm"],["Ben","warm"],["Çağla","warm"],["Bot 1","🍬"]],"coin":"","calls":[],"sharers":4,"secrets":[["Ada",{"shared":2,"vote":"Ben","label":"","sublabel":"","icon":"","takesPart":true,"answer":"warm","call":"","heard":""}],["Ben",{"shared":2,"vote":"","label":"song of Ben","sublabel":"","icon":"","takesPart":true,"answer":"warm","call":"","heard":""}],["Çağla",{"shared":2,"vote":"","label":"song of Ben","sublabel":"","icon":"","takesPart":true,"answer":"warm","call":"","heard":""}],["Bot 1",{"shared":5,"vote":"Çağla","label":"song of Ben","sublabel":"","icon":"","takesPart":true,"answer":"🍬","call":"","heard":""}]],"game":"guess","phase":"playing","players":[["Ms Roy",{"role":"Presenter","color":"","connected":true,"bot":false,"face":"🦊","pinned":false}],["Ada",{"role":"Player","color":"","connected":true,"bot":false,"face":"🐼","pinned":true}],["Ben",{"role":"Player","color":"","connected":true,"bot":false,"face":"🐸","pinned":false}],["Çağla",{"role":"Player","color":"","connected":true,"bot":false,"face":"🦁","pinned":false}],["Wen",{"role":"Spectator","color":"","connected":true,"bot":false,"face":"🐧","pinned":false}],["Vic",{"role":"Spectator","color":"","connected":true,"bot":false,"face":"🐰","pinned":false}],["Dora",{"role":"Spectator","color":"","connected":false,"bot":false,"face":"🐙","pinned":false}],["Bot 1",{"role":"Player","color":"","connected":true,"bot":true,"face":"🦉","pinned":false}]],"scores":[["Ada",0],["Ben",0],["Çağla",0],["Bot 1",200]],"timer":{"secondsLeft":0,"elapsedMs":17100,"countdown":0,"standing":false},"options":{"mode":"impostor","cards":4,"pace":0.25,"patient":true},"round":{"id":"0f4e60de-1725-4eb4-ad7a-935ef7e1be3b"},"hosted":true,"waiting":false,"line":[{"userId":"Wen","role":"Player"},{"userId":"Vic","role":"Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/c0a1210ac84a3a7f718fec02ec15b9a6","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","say":"","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de"},"hidden":{},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":true,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"9bc8e14d6bfcfb9964113a35c8dd1b307d9d8849d9de56aeb0e8ac073787d701","ownsClass":false,"seatingNumber":1,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"activities":[{"type":"song","label":"song of Ada","sublabel":"","icon":""},{"type":"film","label":"film of Ada","sublabel":"","icon":""}],"votedAtMs":[4250]}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"78cd5446d8d09dc553f0ee608bccb0c3658d3c995ac821ef30ad8e57e125bb09","ownsClass":false,"seatingNumber":2,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"activities":[{"type":"song","label":"song of Ben","sublabel":"","icon":""},{"type":"film","label":"film of Ben","sublabel":"","icon":""}],"votedAtMs":[]}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"3d40471ebbcfb9d7d6be94e721c92dd99afa4142de5f2d239166c9bac5e7009b","ownsClass":false,"seatingNumber":3,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"activities":[{"type":"song","label":"song of Çağla","sublabel":"","icon":""},{"type":"film","label":"film of Çağla","sublabel":"","icon":""}],"votedAtMs":[]}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"df148f80ee7217b60bf2ff483c88adcffc238e09c648377d28ecd236f9f0d72d","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"b2704a699c72ae880a20b963d8c93d7dda79ced50f164019195632fcdbf4c43d","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59767.36657,"awaited":false,"talkerKey":"ab45e7c31a462fb07e6dd89a95886fe3c18fbc405f3811fc38968e50f9b2126a","ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":true,"formerNames":["Dee"],"formerRoles":{},"hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":false,"seatingNumber":4,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"activities":[{"type":"food","label":"avocado","sublabel":"","icon":"🥑"},{"type":"animal","label":"rabbit","sublabel":"","icon":"🐇"},{"type":"color","label":"pink","sublabel":"","icon":"🩷"},{"type":"place","label":"mountains","sublabel":"","icon":"🏔️"},{"type":"game","label":"basketball","sublabel":"","icon":"🏀"}],"votedAtMs":[5250]}}],"round":{"seed":683155207,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Player","color":null,"bot":false},{"userId":"Ben","role":"Player","color":null,"bot":false},{"userId":"Çağla","role":"Player","color":null,"bot":false},{"userId":"Bot 1","role":"Player","color":null,"bot":true}],"resume":true,"hidden":{"stageStartMs":4250,"drawnLabels":["film of ben","song of ben"],"drawnFrom":["Ben","Ben"],"deal":{"card":{"type":"song","label":"song of Ben","sublabel":"","icon":""},"owners":["Ben"],"impostor":"Ada"}}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T12:48:48.128Z', 'c0a1210ac84a3a7f718fec02ec15b9a6');
INSERT INTO public.hippo_sessions VALUES ('H9TD9', NULL, '0562106a-f498-4003-af3e-573f93a1910e', 'c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd', 8, '{"format":2,"game":"hippo","logLength":8,"loggedAt":1798116553317,"session":{"state":{"phase":"playing","mode":"Hard","players":[["Teacher",{"role":"Presenter","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🦊","pinned":false}],["<b>Zoë</b>",{"role":"Hippo Player","color":"red","edge":"bottom","x":182,"y":963,"effect":"freeze","connected":true,"bot":false,"face":"🐼","pinned":false}],["Max",{"role":"Hippo Player","color":"blue","edge":"top","x":524,"y":61,"effect":"","connected":true,"bot":false,"face":"🐸","pinned":false}],["Ben",{"role":"AAC User","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🦁","pinned":false}]],"foods":[["food-1-Max",{"foodId":"pizza","originX":512,"originY":512,"vx":140.5771026611328,"vy":-175.6789093017578,"launchedAtMs":2000,"effect":"freeze","lasting":false}],["food-2-<b>Zoë</b>",{"foodId":"leek","originX":512,"originY":512,"vx":-42.079193115234375,"vy":221.03018188476562,"launchedAtMs":4000,"effect":"","lasting":false}],["food-2-Max",{"foodId":"leek","originX":512,"originY":512,"vx":42.079193115234375,"vy":-221.03018188476562,"launchedAtMs":4000,"effect":"","lasting":false}]],"scores":[["<b>Zoë</b>",1],["Max",0]],"timer":{"secondsLeft":1,"elapsedMs":4350,"countdown":0,"standing":false},"target":{"foodId":"donut","effect":"burn"},"options":{"mode":"Hard","roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"],"countdown":0,"lastingTarget":false,"pickerLeads":false,"coreWords":false},"round":{"id":"c56c1dfc-8d5f-4ffd-a908-6d245c08c6fd","picks":3,"picksCaught":1},"hosted":true,"waiting":false,"game":"hippo","line":[],"reactions":true,"muted":false,"hasClass":false,"words":[],"verbs":[],"wordLanguage":""},"hidden":{"queue":["donut"],"targetWasPicked":true,"verbSpentBy":[],"earlyPicks":[{"at":"2026-12-24T12:49:08.919Z","userId":"Ben","role":"AAC User","bot":false,"foodId":"leek"},{"at":"2026-12-24T12:49:08.973Z","userId":"Ben","role":"AAC User","bot":false,"foodId":"pizza","effect":"freeze"}],"lastPick":{"food":"donut","effect":"burn"}},"seats":[{"userId":"Teacher","control":"steered","key":"d24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580","holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":false,"seatingNumber":0,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":0,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":0,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":-1000,"untilMs":-1000}}},{"userId":"<b>Zoë</b>","control":"steered","key":"074c3218c5ca4a3a8e74e4ae6be6229581e04eeb71d22ae875c6e3bf8d3ae06c","holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":false,"seatingNumber":1,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":433.5644333473198,"effectEndsAtMs":6050,"maybeGrownUntilMs":0,"steeredUntilMs":7383,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":2450,"along":512,"frozen":{"fromMs":4050,"untilMs":6050},"grown":{"fromMs":-1000,"untilMs":-1000}}},{"userId":"Max","control":"reported","key":null,"holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":false,"seatingNumber":2,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":526.336,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":7683,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":0,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":-1000,"untilMs":-1000}}},{"userId":"Ben","control":"reported","key":null,"holdLeftMs":null,"awaited":false,"talkerKey":null,"ownsClass":false,"seatingNumber":3,"hasAssignedRole":false,"missedDecision":false,"formerNames":[],"formerRoles":{},"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":0,"idle":false,"sendsFrames":false,"frames":[],"walkedUntilMs":0,"along":512,"frozen":{"fromMs":-1000,"untilMs":-1000},"grown":{"fromMs":-1000,"untilMs":-1000}}}],"round":{"seed":2107545350,"countdownLeftMs":0,"roster":[{"userId":"<b>Zoë</b>","role":"Hippo Player","color":"red","bot":false},{"userId":"Max","role":"Hippo Player","color":"blue","bot":false},{"userId":"Ben","role":"AAC User","color":null,"bot":false}],"resume":true,"hidden":{"wavesLaunched":2,"pausedClaims":[],"absentHippos":[],"formerTargets":[{"foodId":"pizza","effect":"freeze","verbSpentBy":["<b>Zoë</b>"],"untilMs":4300}]}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":null,"removedKeys":[],"seatings":3}}', 'hippo', NULL, '2026-12-24T12:49:02.949Z', '');
INSERT INTO public.hippo_write_marks VALUES ('25679706-306f-4485-8f0b-591d0566c058', 128);
SELECT pg_catalog.setval('public.hippo_accounts_id_seq', 1, true);
SELECT pg_catalog.setval('public.hippo_migrations_id_seq', 4, true);
ALTER TABLE ONLY public.hippo_migrations
    ADD CONSTRAINT "PK_27aedad8476e054677a8cb35beb" PRIMARY KEY (id);
ALTER TABLE ONLY public.hippo_write_marks
    ADD CONSTRAINT "PK_2be7f2ebab7918f70480f3fed2c" PRIMARY KEY (run_id);
ALTER TABLE ONLY public.hippo_log_entries
    ADD CONSTRAINT "PK_327329de780dbc95545f895c254" PRIMARY KEY (round_id, seq);
ALTER TABLE ONLY public.hippo_accounts
    ADD CONSTRAINT "PK_44d5355bf6e80aa556e2fe8d67a" PRIMARY KEY (id);
ALTER TABLE ONLY public.hippo_processes
    ADD CONSTRAINT "PK_467c7f973f5fc3c30d83f1a6eaa" PRIMARY KEY (run_id);
ALTER TABLE ONLY public.hippo_rounds
    ADD CONSTRAINT "PK_64722d3bc2d9b569457bb0ef9fa" PRIMARY KEY (id);
ALTER TABLE ONLY public.hippo_progress
    ADD CONSTRAINT "PK_6afc30f76dd767ef02e27ae53ee" PRIMARY KEY (round_id, "position");
ALTER TABLE ONLY public.hippo_account_tokens
    ADD CONSTRAINT "PK_7177643c6b15c4c71346ad6f10b" PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.hippo_account_scores
    ADD CONSTRAINT "PK_835bd00efd00d007fdc26ee2474" PRIMARY KEY (id);
ALTER TABLE ONLY public.hippo_players
    ADD CONSTRAINT "PK_84e165b7dfa9e65f59f51c51c49" PRIMARY KEY (round_id, "position");
ALTER TABLE ONLY public.hippo_class_links
    ADD CONSTRAINT "PK_96eab2f7e0c9ff5378797247bee" PRIMARY KEY (link_key);
ALTER TABLE ONLY public.hippo_counters
    ADD CONSTRAINT "PK_bacecb2bcf461eb92066540764d" PRIMARY KEY (total, item);
ALTER TABLE ONLY public.hippo_sessions
    ADD CONSTRAINT "PK_cb75ab9ff3ed6991a9b6a094079" PRIMARY KEY (code);
ALTER TABLE ONLY public.hippo_scores
    ADD CONSTRAINT "PK_f5eff77716162d64f64e24b599f" PRIMARY KEY (round_id, "position");
ALTER TABLE ONLY public.hippo_pictures
    ADD CONSTRAINT "PK_f7c5efa0a19bb7d6e8da92905b1" PRIMARY KEY (id);
CREATE INDEX hippo_account_scores_recent_of_account ON public.hippo_account_scores USING btree (account_id, game, ended_at);
CREATE INDEX hippo_account_scores_top ON public.hippo_account_scores USING btree (game, points, ended_at);
CREATE INDEX hippo_account_scores_top_of_account ON public.hippo_account_scores USING btree (account_id, game, points, ended_at);
CREATE INDEX hippo_account_tokens_expiry ON public.hippo_account_tokens USING btree (expires_at);
CREATE INDEX hippo_account_tokens_of_account ON public.hippo_account_tokens USING btree (account_id, expires_at);
CREATE UNIQUE INDEX hippo_accounts_name ON public.hippo_accounts USING btree (name_key);
CREATE INDEX hippo_class_links_of_class ON public.hippo_class_links USING btree (class_key);
CREATE INDEX hippo_pictures_of_session ON public.hippo_pictures USING btree (session_code, uploaded_at, bytes, id);
CREATE INDEX hippo_progress_of_child ON public.hippo_progress USING btree (class_key, user_id, ended_at, round_id);
CREATE INDEX hippo_rounds_newest ON public.hippo_rounds USING btree (finished, ended_at, id);
CREATE INDEX hippo_rounds_of_class ON public.hippo_rounds USING btree (class_key, finished, ended_at, id);
CREATE INDEX hippo_rounds_of_game ON public.hippo_rounds USING btree (game, finished, ended_at, id);
CREATE INDEX hippo_rounds_of_session ON public.hippo_rounds USING btree (session_code, finished, ended_at, id);
CREATE INDEX hippo_rounds_of_session_and_game ON public.hippo_rounds USING btree (session_code, game, finished, ended_at, id);
CREATE INDEX hippo_scores_recent ON public.hippo_scores USING btree (game, ranked, ended_at, points);
CREATE INDEX hippo_scores_recent_of_user ON public.hippo_scores USING btree (user_id, game, ranked, ended_at, points);
CREATE INDEX hippo_scores_top ON public.hippo_scores USING btree (game, ranked, points, ended_at);
CREATE INDEX hippo_scores_top_of_user ON public.hippo_scores USING btree (user_id, game, ranked, points, ended_at);
CREATE INDEX hippo_sessions_of_class ON public.hippo_sessions USING btree (class_key, opened_at);
ALTER TABLE ONLY public.hippo_account_scores
    ADD CONSTRAINT hippo_account_scores_account FOREIGN KEY (account_id) REFERENCES public.hippo_accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.hippo_account_tokens
    ADD CONSTRAINT hippo_account_tokens_account FOREIGN KEY (account_id) REFERENCES public.hippo_accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.hippo_log_entries
    ADD CONSTRAINT hippo_log_entries_round FOREIGN KEY (round_id) REFERENCES public.hippo_rounds(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.hippo_pictures
    ADD CONSTRAINT hippo_pictures_session FOREIGN KEY (session_code) REFERENCES public.hippo_sessions(code) ON DELETE CASCADE;
ALTER TABLE ONLY public.hippo_players
    ADD CONSTRAINT hippo_players_round FOREIGN KEY (round_id) REFERENCES public.hippo_rounds(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.hippo_progress
    ADD CONSTRAINT hippo_progress_round FOREIGN KEY (round_id) REFERENCES public.hippo_rounds(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.hippo_scores
    ADD CONSTRAINT hippo_scores_round FOREIGN KEY (round_id) REFERENCES public.hippo_rounds(id) ON DELETE CASCADE;
