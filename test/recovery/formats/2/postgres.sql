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
INSERT INTO public.hippo_account_scores VALUES ('905b1772-6367-41dc-8530-c5e3a75f2454', 1, 'snake', 0, '2026-12-24T21:19:14.749Z');
INSERT INTO public.hippo_account_tokens VALUES ('bs-GPQunu9DuvJD2l-aSJ7JV5H_roIYo1xkR1zCBn8c', 1, '9999-01-01T00:00:00.000Z');
INSERT INTO public.hippo_accounts VALUES (1, 'Zoë', 'ZOË', 'scrypt$32768$8$1$lK_1v23TK5nXCqDMupB38g$FH787ZHnaP3F_Ae1rmk93d0dAyvsUAi5r3Asir9bjCQ', '2026-12-24T21:19:14.137Z');
INSERT INTO public.hippo_class_links VALUES ('158ca25fe286480f919d6d909ce5b913e1cd8f3dcb83cfcfe2361b5830e52a7c', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', false, '2026-12-24T21:19:29.307Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'brown', 3, '2026-12-24T21:19:23.957Z');
INSERT INTO public.hippo_counters VALUES ('mode_counts', 'Medium', 3, '2026-12-24T21:19:23.957Z');
INSERT INTO public.hippo_counters VALUES ('total_sessions_played', '', 2, '2026-12-24T21:19:29.326Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'apple', 1, '2026-12-24T21:19:29.511Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'grow', 4, '2026-12-24T21:19:29.511Z');
INSERT INTO public.hippo_counters VALUES ('total_wrong_eats', '', 1, '2026-12-24T21:19:34.870Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'leek', 1, '2026-12-24T21:19:35.362Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'pizza', 1, '2026-12-24T21:19:35.362Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'freeze', 1, '2026-12-24T21:19:35.362Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'blue', 2, '2026-12-24T21:19:35.362Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'red', 5, '2026-12-24T21:19:35.362Z');
INSERT INTO public.hippo_counters VALUES ('mode_counts', 'Hard', 2, '2026-12-24T21:19:35.362Z');
INSERT INTO public.hippo_counters VALUES ('total_aac_users', '', 5, '2026-12-24T21:19:35.362Z');
INSERT INTO public.hippo_counters VALUES ('total_hippo_players', '', 10, '2026-12-24T21:19:35.362Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'donut', 1, '2026-12-24T21:19:39.676Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'burn', 1, '2026-12-24T21:19:39.676Z');
INSERT INTO public.hippo_counters VALUES ('total_correct_eats', '', 9, '2026-12-24T21:19:39.676Z');
INSERT INTO public.hippo_log_entries VALUES ('77ab6421-f030-48be-844a-42274854f973', 0, '{"seq":0,"at":"2026-12-24T21:19:14.195Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('77ab6421-f030-48be-844a-42274854f973', 1, '{"seq":1,"at":"2026-12-24T21:19:14.745Z","roundMs":600,"type":"crash","userId":"Retro 1","role":"Player","bot":false,"length":1,"cause":"wall"}');
INSERT INTO public.hippo_log_entries VALUES ('77ab6421-f030-48be-844a-42274854f973', 2, '{"seq":2,"at":"2026-12-24T21:19:14.746Z","roundMs":600,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 0, '{"seq":0,"at":"2026-12-24T21:19:15.663Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 0, '{"seq":0,"at":"2026-12-24T21:19:15.711Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 1, '{"seq":1,"at":"2026-12-24T21:19:15.711Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"song","label":"song of Ben"}');
INSERT INTO public.hippo_log_entries VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 0, '{"seq":0,"at":"2026-12-24T21:19:15.808Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 1, '{"seq":1,"at":"2026-12-24T21:19:15.762Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 1, '{"seq":1,"at":"2026-12-24T21:19:15.947Z","roundMs":300,"type":"eat","userId":"Ada","role":"Player","bot":false,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 2, '{"seq":2,"at":"2026-12-24T21:19:15.951Z","roundMs":300,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 0, '{"seq":0,"at":"2026-12-24T21:19:16.004Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 1, '{"seq":1,"at":"2026-12-24T21:19:16.196Z","roundMs":200,"type":"eat","userId":"Bot 1","role":"Player","bot":true,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 2, '{"seq":2,"at":"2026-12-24T21:19:16.201Z","roundMs":200,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('e6e3d953-a9e4-414f-9611-400c041a49cb', 0, '{"seq":0,"at":"2026-12-24T21:19:16.255Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('e6e3d953-a9e4-414f-9611-400c041a49cb', 1, '{"seq":1,"at":"2026-12-24T21:19:16.446Z","roundMs":200,"type":"eat","userId":"Ben","role":"Player","bot":false,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('e6e3d953-a9e4-414f-9611-400c041a49cb', 2, '{"seq":2,"at":"2026-12-24T21:19:16.451Z","roundMs":200,"type":"pause"}');
INSERT INTO public.hippo_log_entries VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 2, '{"seq":2,"at":"2026-12-24T21:19:17.796Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":6.9,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 3, '{"seq":3,"at":"2026-12-24T21:19:19.745Z","roundMs":3950,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 4, '{"seq":4,"at":"2026-12-24T21:19:19.748Z","roundMs":3950,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 5, '{"seq":5,"at":"2026-12-24T21:19:19.748Z","roundMs":3950,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 6, '{"seq":6,"at":"2026-12-24T21:19:19.748Z","roundMs":3950,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 7, '{"seq":7,"at":"2026-12-24T21:19:19.754Z","roundMs":3950,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 0, '{"seq":0,"at":"2026-12-24T21:19:19.859Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 1, '{"seq":1,"at":"2026-12-24T21:19:19.805Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 2, '{"seq":2,"at":"2026-12-24T21:19:20.755Z","roundMs":5050,"type":"vote","targetUserId":"Ben","correct":false,"cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 3, '{"seq":3,"at":"2026-12-24T21:19:20.755Z","roundMs":5050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 4, '{"seq":4,"at":"2026-12-24T21:19:20.755Z","roundMs":5050,"type":"vote","targetUserId":"Ada","cardNumber":1,"userId":"Çağla","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 5, '{"seq":5,"at":"2026-12-24T21:19:20.755Z","roundMs":5050,"type":"vote","targetUserId":"Çağla","correct":true,"cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 6, '{"seq":6,"at":"2026-12-24T21:19:20.755Z","roundMs":5050,"type":"owner","cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 7, '{"seq":7,"at":"2026-12-24T21:19:20.755Z","roundMs":5050,"type":"impostor","cardNumber":1,"userId":"Çağla","points":200,"score":200,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 8, '{"seq":8,"at":"2026-12-24T21:19:20.804Z","roundMs":5100,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 0, '{"seq":0,"at":"2026-12-24T21:19:20.860Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 1, '{"seq":1,"at":"2026-12-24T21:19:20.860Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"film","label":"film of Ben"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 2, '{"seq":2,"at":"2026-12-24T21:19:21.845Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":-13.9,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 2, '{"seq":2,"at":"2026-12-24T21:19:22.907Z","roundMs":2050,"type":"vote","targetUserId":"Ben","cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 3, '{"seq":3,"at":"2026-12-24T21:19:22.908Z","roundMs":2050,"type":"vote","targetUserId":"Ada","correct":true,"cardNumber":1,"userId":"Ben","points":100,"score":100,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 4, '{"seq":4,"at":"2026-12-24T21:19:22.908Z","roundMs":2050,"type":"vote","targetUserId":"Ada","correct":true,"cardNumber":1,"userId":"Çağla","points":100,"score":100,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 5, '{"seq":5,"at":"2026-12-24T21:19:22.908Z","roundMs":2050,"type":"vote","targetUserId":"Ada","correct":true,"cardNumber":1,"userId":"Bot 1","points":100,"score":100,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 6, '{"seq":6,"at":"2026-12-24T21:19:22.908Z","roundMs":2050,"type":"owner","cardNumber":1,"userId":"Ben","points":0,"score":100,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 7, '{"seq":7,"at":"2026-12-24T21:19:22.908Z","roundMs":2050,"type":"impostor","cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 8, '{"seq":8,"at":"2026-12-24T21:19:22.957Z","roundMs":2100,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 0, '{"seq":0,"at":"2026-12-24T21:19:23.009Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 1, '{"seq":1,"at":"2026-12-24T21:19:23.009Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"song","label":"song of Ben"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 3, '{"seq":3,"at":"2026-12-24T21:19:23.846Z","roundMs":4000,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 4, '{"seq":4,"at":"2026-12-24T21:19:23.846Z","roundMs":4000,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 5, '{"seq":5,"at":"2026-12-24T21:19:23.846Z","roundMs":4000,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 6, '{"seq":6,"at":"2026-12-24T21:19:23.846Z","roundMs":4000,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 7, '{"seq":7,"at":"2026-12-24T21:19:23.847Z","roundMs":4000,"type":"wave","wave":2,"foodId":"oma","angle":39.4,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 8, '{"seq":8,"at":"2026-12-24T21:19:23.856Z","roundMs":4000,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 0, '{"seq":0,"at":"2026-12-24T21:19:23.951Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 1, '{"seq":1,"at":"2026-12-24T21:19:23.899Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 2, '{"seq":2,"at":"2026-12-24T21:19:25.946Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":-5.6,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 2, '{"seq":2,"at":"2026-12-24T21:19:27.051Z","roundMs":4050,"type":"vote","targetUserId":"Ben","correct":false,"cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 3, '{"seq":3,"at":"2026-12-24T21:19:27.051Z","roundMs":4050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 4, '{"seq":4,"at":"2026-12-24T21:19:27.051Z","roundMs":4050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Çağla","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 5, '{"seq":5,"at":"2026-12-24T21:19:27.051Z","roundMs":4050,"type":"vote","targetUserId":"Çağla","cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 6, '{"seq":6,"at":"2026-12-24T21:19:27.051Z","roundMs":4050,"type":"owner","cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 7, '{"seq":7,"at":"2026-12-24T21:19:27.051Z","roundMs":4050,"type":"impostor","cardNumber":1,"userId":"Bot 1","points":200,"score":200,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 8, '{"seq":8,"at":"2026-12-24T21:19:27.205Z","roundMs":4200,"type":"card","cardNumber":2,"cardType":"color","label":"black","icon":"⚫"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 3, '{"seq":3,"at":"2026-12-24T21:19:27.899Z","roundMs":3950,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 4, '{"seq":4,"at":"2026-12-24T21:19:27.899Z","roundMs":3950,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 5, '{"seq":5,"at":"2026-12-24T21:19:27.899Z","roundMs":3950,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 6, '{"seq":6,"at":"2026-12-24T21:19:27.899Z","roundMs":3950,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 7, '{"seq":7,"at":"2026-12-24T21:19:27.899Z","roundMs":3950,"type":"catch","userId":"Bot 1","role":"Hippo Player","bot":true,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 8, '{"seq":8,"at":"2026-12-24T21:19:27.899Z","roundMs":3950,"type":"effect","userId":"Bot 1","role":"Hippo Player","bot":true,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 9, '{"seq":9,"at":"2026-12-24T21:19:27.922Z","roundMs":3950,"type":"pause"}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 0, '{"seq":0,"at":"2026-12-24T21:19:29.505Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 1, '{"seq":1,"at":"2026-12-24T21:19:29.454Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"apple","effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 2, '{"seq":2,"at":"2026-12-24T21:19:31.496Z","roundMs":2000,"type":"wave","wave":1,"foodId":"apple","angle":6.4}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 3, '{"seq":3,"at":"2026-12-24T21:19:33.145Z","roundMs":3650,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":2,"score":2}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 4, '{"seq":4,"at":"2026-12-24T21:19:33.145Z","roundMs":3650,"type":"effect","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 5, '{"seq":5,"at":"2026-12-24T21:19:33.151Z","roundMs":3650,"type":"catch","userId":"Max","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":2,"score":2}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 6, '{"seq":6,"at":"2026-12-24T21:19:33.151Z","roundMs":3650,"type":"effect","userId":"Max","role":"Hippo Player","bot":false,"effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 7, '{"seq":7,"at":"2026-12-24T21:19:33.496Z","roundMs":4000,"type":"wave","wave":2,"foodId":"pear","angle":4}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 8, '{"seq":8,"at":"2026-12-24T21:19:34.296Z","roundMs":4800,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"pear","correct":false,"points":-1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 9, '{"seq":9,"at":"2026-12-24T21:19:35.246Z","roundMs":5000,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 0, '{"seq":0,"at":"2026-12-24T21:19:35.353Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 1, '{"seq":1,"at":"2026-12-24T21:19:35.251Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"leek"}');
INSERT INTO public.hippo_log_entries VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 2, '{"seq":2,"at":"2026-12-24T21:19:35.301Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"pizza","effect":"freeze"}');
INSERT INTO public.hippo_log_entries VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 3, '{"seq":3,"at":"2026-12-24T21:19:37.345Z","roundMs":2000,"type":"wave","wave":1,"foodId":"pizza","angle":39.3}');
INSERT INTO public.hippo_log_entries VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 4, '{"seq":4,"at":"2026-12-24T21:19:39.346Z","roundMs":4000,"type":"wave","wave":2,"foodId":"leek","angle":7.3}');
INSERT INTO public.hippo_log_entries VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 5, '{"seq":5,"at":"2026-12-24T21:19:39.447Z","roundMs":4100,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"pizza","correct":true,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 6, '{"seq":6,"at":"2026-12-24T21:19:39.447Z","roundMs":4100,"type":"effect","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"effect":"freeze"}');
INSERT INTO public.hippo_log_entries VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 7, '{"seq":7,"at":"2026-12-24T21:19:39.650Z","roundMs":4300,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"donut","effect":"burn"}');
INSERT INTO public.hippo_migrations VALUES (1, 1797811200000, 'CreateTables1797811200000');
INSERT INTO public.hippo_migrations VALUES (2, 1798070400000, 'AddGames1798070400000');
INSERT INTO public.hippo_migrations VALUES (3, 1798160400000, 'AddClasses1798160400000');
INSERT INTO public.hippo_migrations VALUES (4, 1798243200000, 'AddAccounts1798243200000');
INSERT INTO public.hippo_pictures VALUES ('a86aaaeddbfce77b1c383ec1cfe3e082', 'T928Z', 'image/png', 140, '2026-12-24T21:19:15.263Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_pictures VALUES ('f0840b37c1bb1cfbbf14c6bd4a2e4d7d', '6JPHK', 'image/png', 140, '2026-12-24T21:19:15.271Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_pictures VALUES ('ae01443ad3b6c0ce7e6503a9840d3485', 'GMJBN', 'image/png', 140, '2026-12-24T21:19:15.339Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_players VALUES ('77ab6421-f030-48be-844a-42274854f973', 0, 'Retro 1', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('e6e3d953-a9e4-414f-9611-400c041a49cb', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('e6e3d953-a9e4-414f-9611-400c041a49cb', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('e6e3d953-a9e4-414f-9611-400c041a49cb', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('e6e3d953-a9e4-414f-9611-400c041a49cb', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 0, '<b>Zoë</b>', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 1, 'Max', 'Hippo Player', 'blue', false);
INSERT INTO public.hippo_players VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 2, 'Ben', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 0, '<b>Zoë</b>', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 1, 'Max', 'Hippo Player', 'blue', false);
INSERT INTO public.hippo_players VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 2, 'Ben', 'AAC User', NULL, false);
INSERT INTO public.hippo_progress VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T21:19:15.951Z', '{"game":"snake","mode":"","points":1,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T21:19:15.951Z', '{"game":"snake","mode":"","points":0,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T21:19:15.951Z', '{"game":"snake","mode":"","points":0,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T21:19:19.754Z', '{"game":"hippo","mode":"Medium","points":2,"role":"Hippo Player","correct":1,"wrong":0,"playedMs":3950,"idleMs":0,"pace":1.5}');
INSERT INTO public.hippo_progress VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T21:19:19.754Z', '{"game":"hippo","mode":"Medium","points":2,"role":"Hippo Player","correct":1,"wrong":0,"playedMs":3950,"idleMs":0,"pace":1.5}');
INSERT INTO public.hippo_progress VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T21:19:19.754Z', '{"game":"hippo","mode":"Medium","role":"AAC User","words":{"Oma":1,"groß":1}}');
INSERT INTO public.hippo_progress VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T21:19:20.804Z', '{"game":"guess","mode":"impostor","points":0,"role":"Player","correct":0,"wrong":1}');
INSERT INTO public.hippo_progress VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T21:19:20.804Z', '{"game":"guess","mode":"impostor","points":0,"role":"Player","correct":0,"wrong":1}');
INSERT INTO public.hippo_progress VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T21:19:20.804Z', '{"game":"guess","mode":"impostor","points":200,"role":"Player","correct":0,"wrong":0}');
INSERT INTO public.hippo_rounds VALUES ('77ab6421-f030-48be-844a-42274854f973', 'QBM7J', '', 1614746242, '{"size":40,"stepMs":300,"walls":"solid","speedUp":false,"ending":"crash","roundSeconds":180,"countdown":0}', '2026-12-24T21:19:14.195Z', '2026-12-24T21:19:14.749Z', true, '', 'snake', NULL);
INSERT INTO public.hippo_rounds VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', '6JPHK', '', 959920226, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T21:19:15.663Z', '2026-12-24T21:19:15.951Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', '6JPHK', '', 133036091, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T21:19:16.004Z', '2026-12-24T21:19:16.201Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('e6e3d953-a9e4-414f-9611-400c041a49cb', '6JPHK', '', 1616440407, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T21:19:16.255Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 'T928Z', 'Medium', 1305751825, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T21:19:15.808Z', '2026-12-24T21:19:19.754Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 'GMJBN', 'impostor', 1408017006, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T21:19:15.711Z', '2026-12-24T21:19:20.804Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 'GMJBN', 'impostor', 1238218309, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T21:19:20.860Z', '2026-12-24T21:19:22.957Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('451fe5c7-6c8b-404b-98cc-3a224e874e60', 'GMJBN', 'impostor', 692837931, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T21:19:23.009Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 'T928Z', 'Medium', 1876326415, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T21:19:19.859Z', '2026-12-24T21:19:23.856Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 'T928Z', 'Medium', 789226305, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T21:19:23.951Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 'CKSBK', 'Hard', 862701519, '{"roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]}', '2026-12-24T21:19:29.505Z', '2026-12-24T21:19:35.246Z', true, 'd24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580', 'hippo', NULL);
INSERT INTO public.hippo_rounds VALUES ('590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 'CKSBK', 'Hard', 884545595, '{"roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]}', '2026-12-24T21:19:35.353Z', NULL, false, 'd24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580', 'hippo', NULL);
INSERT INTO public.hippo_scores VALUES ('77ab6421-f030-48be-844a-42274854f973', 0, 'Retro 1', 0, true, '2026-12-24T21:19:14.749Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 0, 'Ada', 1, true, '2026-12-24T21:19:15.951Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 1, 'Ben', 0, true, '2026-12-24T21:19:15.951Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 2, 'Çağla', 0, true, '2026-12-24T21:19:15.951Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('2a1e5b7f-7148-4175-af31-2451dc14788b', 3, 'Bot 1', 0, false, '2026-12-24T21:19:15.951Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 0, 'Ada', 0, false, '2026-12-24T21:19:16.201Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 1, 'Ben', 0, false, '2026-12-24T21:19:16.201Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 2, 'Çağla', 0, false, '2026-12-24T21:19:16.201Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('e1f7c556-73d0-4ce4-ac09-9a6b612ac926', 3, 'Bot 1', 1, false, '2026-12-24T21:19:16.201Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 0, 'Ada', 2, true, '2026-12-24T21:19:19.754Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 1, 'Ben', 2, true, '2026-12-24T21:19:19.754Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('4eaebd20-b497-428f-b391-14c286a2703f', 2, 'Bot 1', 0, false, '2026-12-24T21:19:19.754Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 0, 'Ada', 0, true, '2026-12-24T21:19:20.804Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 1, 'Ben', 0, true, '2026-12-24T21:19:20.804Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 2, 'Çağla', 200, true, '2026-12-24T21:19:20.804Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('fa819830-f91b-4109-924c-3398b9cf1d6a', 3, 'Bot 1', 0, false, '2026-12-24T21:19:20.804Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 0, 'Ada', 0, false, '2026-12-24T21:19:22.957Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 1, 'Ben', 100, false, '2026-12-24T21:19:22.957Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 2, 'Çağla', 100, false, '2026-12-24T21:19:22.957Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('b7754ce7-9cc4-47ac-a3e9-f7253da73e3b', 3, 'Bot 1', 100, false, '2026-12-24T21:19:22.957Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 0, 'Ada', 2, false, '2026-12-24T21:19:23.856Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 1, 'Ben', 2, false, '2026-12-24T21:19:23.856Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('6119363c-a10d-4b4e-a87a-efe00132e812', 2, 'Bot 1', 0, false, '2026-12-24T21:19:23.856Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 0, '<b>Zoë</b>', 1, true, '2026-12-24T21:19:35.246Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('f8ca5329-15d8-43a6-b92f-3659f822e2e3', 1, 'Max', 2, true, '2026-12-24T21:19:35.246Z', 'hippo');
INSERT INTO public.hippo_sessions VALUES ('T928Z', NULL, '356ebc90-7c57-49c4-b48d-807e467ac926', '1f31eb3e-02c4-4da1-87e5-e7f1068a427d', 10, '{"format":2,"game":"hippo","logLength":10,"loggedAt":1798147167922,"session":{"state":{"phase":"paused","mode":"Medium","players":[["Ms Roy",{"role":"Presenter","connected":true,"face":"🦊"}],["Ada",{"role":"Hippo Player","color":"brown","edge":"bottom","x":471,"y":870,"effect":"grow","connected":true,"face":"🐼","pinned":true}],["Ben",{"role":"Hippo Player","color":"red","edge":"top","x":553,"y":154,"effect":"grow","connected":true,"face":"🐸"}],["Çağla",{"role":"AAC User","connected":true,"face":"🦁"}],["Wen",{"role":"Spectator","connected":true,"face":"🐧"}],["Vic",{"role":"Spectator","connected":true,"face":"🐰"}],["Dora",{"role":"Spectator","connected":false,"face":"🐙"}],["Bot 1",{"role":"Hippo Player","color":"purple","edge":"right","x":870,"y":556,"effect":"grow","connected":true,"bot":true,"face":"🦉"}]],"foods":[],"scores":[["Ada",2],["Ben",2],["Bot 1",2]],"timer":{"secondsLeft":897,"elapsedMs":3950,"countdown":0,"standing":false},"target":{"foodId":"oma","effect":"grow"},"options":{"mode":"Medium","roundSeconds":900,"pace":1.5,"foods":["oma","bear"],"countdown":0,"lastingTarget":false,"pickerLeads":false,"coreWords":false},"round":{"id":"1f31eb3e-02c4-4da1-87e5-e7f1068a427d","picks":1,"picksCaught":3},"hosted":true,"waiting":false,"game":"hippo","line":[{"userId":"Wen","role":"Hippo Player"},{"userId":"Vic","role":"Hippo Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/a86aaaeddbfce77b1c383ec1cfe3e082","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de"},"hidden":{"queue":[],"targetWasPicked":true,"verbSpentBy":["Ada","Ben","Bot 1"],"earlyPicks":[{"at":"2026-12-24T21:19:23.899Z","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow"}],"lastPick":{"food":"oma","effect":"grow"}},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"ownsClass":true,"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"0b77037c5d84734bfe31f6b48d42cce3a3dcab9009aae63808aae47ecdb04651","seatingNumber":1,"hidden":{"chosenEdge":null,"goal":471.46791514800435,"effectEndsAtMs":8950,"maybeGrownUntilMs":10450,"steeredUntilMs":5333,"walkedUntilMs":2050,"grown":{"fromMs":3950,"untilMs":8950}}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"b9a33308eab72e912404f3d0bbc7e0d562532e84131f04782a88194b123dacb1","seatingNumber":2,"hidden":{"chosenEdge":null,"goal":552.5320848519956,"effectEndsAtMs":8950,"maybeGrownUntilMs":10450,"steeredUntilMs":5333,"walkedUntilMs":2050,"grown":{"fromMs":3950,"untilMs":8950}}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"519cd8bbfb40b6e35a6fdd27d3b455f65900e2ba697b95b45926c210e16fb19d","seatingNumber":3,"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"f705d214d0e3b062c90fe7f08c2e64859906386b12bcdc068db18f3360a5f1d8","hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"4f7b671df3742e85b36b8f3ccb758ed574b5664745283460f5bf2a4f549be6f0","hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59850.032347,"awaited":false,"talkerKey":"3473623e46feeec6b9b63e392aee5e527ef4be530dee1222a42f32f5bbfdd9a2","missedDecision":true,"formerNames":["Dee"],"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":4,"hidden":{"chosenEdge":null,"goal":556.3688598743933,"effectEndsAtMs":8950,"maybeGrownUntilMs":10450,"steeredUntilMs":5833,"walkedUntilMs":2550,"grown":{"fromMs":3950,"untilMs":8950}}}],"round":{"seed":789226305,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Hippo Player","color":"brown","bot":false},{"userId":"Ben","role":"Hippo Player","color":"red","bot":false},{"userId":"Çağla","role":"AAC User","color":null,"bot":false},{"userId":"Bot 1","role":"Hippo Player","color":"purple","bot":true}],"resume":false,"hidden":{"wavesLaunched":1,"pausedClaims":[],"absentHippos":[],"formerTargets":[]}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T21:19:14.799Z', 'a86aaaeddbfce77b1c383ec1cfe3e082');
INSERT INTO public.hippo_sessions VALUES ('6JPHK', NULL, '99379df0-3627-4b5a-bee1-6c8772047f9b', 'e6e3d953-a9e4-414f-9611-400c041a49cb', 3, '{"format":2,"game":"snake","logLength":3,"loggedAt":1798147156451,"session":{"state":{"game":"snake","phase":"paused","players":[["Ms Roy",{"role":"Presenter","connected":true,"face":"🦊"}],["Ada",{"role":"Player","color":"brown","connected":true,"face":"🐼","pinned":true}],["Ben",{"role":"Player","color":"red","connected":true,"face":"🐸"}],["Çağla",{"role":"Player","color":"purple","connected":true,"face":"🦁"}],["Wen",{"role":"Spectator","connected":true,"face":"🐧"}],["Vic",{"role":"Spectator","connected":true,"face":"🐰"}],["Dora",{"role":"Spectator","connected":false,"face":"🐙"}],["Bot 1",{"role":"Player","color":"green","connected":true,"bot":true,"face":"🦉"}]],"scores":[["Ada",0],["Ben",1],["Çağla",0],["Bot 1",0]],"timer":{"secondsLeft":900,"elapsedMs":200,"countdown":0,"standing":false},"options":{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0},"round":{"id":"e6e3d953-a9e4-414f-9611-400c041a49cb","stepMs":100,"won":false},"hosted":true,"waiting":false,"line":[{"userId":"Wen","role":"Player"},{"userId":"Vic","role":"Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/f0840b37c1bb1cfbbf14c6bd4a2e4d7d","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de","snakes":[["Ada",{"body":[15,3,4],"direction":"right","alive":true,"help":"step"}],["Ben",{"body":[57,56,55,54],"direction":"left","alive":true,"help":"none"}],["Çağla",{"body":[128,127,126],"direction":"left","alive":true,"help":"none"}],["Bot 1",{"body":[87,88,89],"direction":"right","alive":true,"help":"none"}]],"foods":[5,68],"moves":2},"hidden":{"duel":false},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"ownsClass":true,"hidden":{}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"63b3ee60a50cabb3af4f453b200d4f4e0f10d57c6e0cc3f2cf2b16088ba93687","seatingNumber":1,"hidden":{}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"46254f7ae18a72bb57d0b0395dffd9a7e2075c035caa7dbd8380f507df64e74e","seatingNumber":2,"hidden":{}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"2434814d8788c85badce3297db71cf219848d69e75a146b5bbdb3f62c4092788","seatingNumber":3,"hidden":{}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"9bb0224829c3f0d240891c9a7bb5552f8e12c487cce471ea8581ce6635ee5a5e","hidden":{}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"79849f3e7c208ebda883b1b23992ff41882d323127c94d232b6c60d6649aad9a","hidden":{}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59921.356034000004,"awaited":false,"talkerKey":"80c6bc19a32a8a28f5aeb2ad9fad8a3bed3bb60f27ffd0d695c1109dd61c0ae2","missedDecision":true,"formerNames":["Dee"],"hidden":{}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":4,"hidden":{}}],"round":{"seed":1616440407,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Player","color":"brown","bot":false},{"userId":"Ben","role":"Player","color":"red","bot":false},{"userId":"Çağla","role":"Player","color":"purple","bot":false},{"userId":"Bot 1","role":"Player","color":"green","bot":true}],"resume":false,"hidden":{"sinceMoveMs":0,"draws":3}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T21:19:14.815Z', 'f0840b37c1bb1cfbbf14c6bd4a2e4d7d');
INSERT INTO public.hippo_sessions VALUES ('GMJBN', NULL, '0574e4e8-afd1-43f9-b544-614af0e10e5e', '451fe5c7-6c8b-404b-98cc-3a224e874e60', 9, '{"format":2,"game":"guess","logLength":9,"loggedAt":1798147167205,"session":{"state":{"stage":"guess","cardNumber":2,"card":{"type":"color","label":"","sublabel":"","icon":""},"answered":2,"awaited":2,"owners":[],"votes":[],"impostor":"","prompt":"","answers":[["Ada","warm"],["Ben","warm"],["Çağla","warm"],["Bot 1","🤫"]],"coin":"","calls":[],"sharers":4,"secrets":[["Ada",{"shared":2,"vote":"Ben","label":"black","icon":"⚫","takesPart":true,"answer":"warm"}],["Ben",{"shared":2,"label":"black","icon":"⚫","takesPart":true,"answer":"warm"}],["Çağla",{"shared":2,"takesPart":true,"answer":"warm"}],["Bot 1",{"shared":5,"vote":"Ada","label":"black","icon":"⚫","takesPart":true,"answer":"🤫"}]],"game":"guess","phase":"playing","players":[["Ms Roy",{"role":"Presenter","connected":true,"face":"🦊"}],["Ada",{"role":"Player","connected":true,"face":"🐼","pinned":true}],["Ben",{"role":"Player","connected":true,"face":"🐸"}],["Çağla",{"role":"Player","connected":true,"face":"🦁"}],["Wen",{"role":"Spectator","connected":true,"face":"🐧"}],["Vic",{"role":"Spectator","connected":true,"face":"🐰"}],["Dora",{"role":"Spectator","connected":false,"face":"🐙"}],["Bot 1",{"role":"Player","connected":true,"bot":true,"face":"🦉"}]],"scores":[["Ada",0],["Ben",0],["Çağla",0],["Bot 1",200]],"timer":{"secondsLeft":0,"elapsedMs":16700,"countdown":0,"standing":false},"options":{"mode":"impostor","cards":4,"pace":0.25,"patient":true},"round":{"id":"451fe5c7-6c8b-404b-98cc-3a224e874e60"},"hosted":true,"waiting":false,"line":[{"userId":"Wen","role":"Player"},{"userId":"Vic","role":"Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/ae01443ad3b6c0ce7e6503a9840d3485","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de"},"hidden":{},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"ownsClass":true,"hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"9cc2e41fc5d7e59c8e88daa4fb91745b95b4a4d23d6c1c1e1359539ac2e18129","seatingNumber":1,"hidden":{"activities":[{"type":"song","label":"song of Ada","sublabel":"","icon":""},{"type":"film","label":"film of Ada","sublabel":"","icon":""}],"votedAtMs":[6250]}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"8a001131867d062f135f7c9527e1eff7dd72dc1111741fa83344c94f7f5b9eda","seatingNumber":2,"hidden":{"activities":[{"type":"song","label":"song of Ben","sublabel":"","icon":""},{"type":"film","label":"film of Ben","sublabel":"","icon":""}],"votedAtMs":[]}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"eab0b15bf6631dc92e457c157270a0ba48a65ec4609aa8efc4105fd3552fa640","seatingNumber":3,"hidden":{"activities":[{"type":"song","label":"song of Çağla","sublabel":"","icon":""},{"type":"film","label":"film of Çağla","sublabel":"","icon":""}],"votedAtMs":[]}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"1889c24b83cd1f0337b6f9dc33e3664f0368c4420626cd068350e9af472b5472","hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"9250a9d28f91bf23d19106127d5fafa8d4e9a14a98868007a852790f1c386c43","hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59920.941156,"awaited":false,"talkerKey":"dc73d078872bf55980dcbda636b4dad1005ea5735644e51885e787dd3d96139e","missedDecision":true,"formerNames":["Dee"],"hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":4,"hidden":{"activities":[{"type":"food","label":"pear","sublabel":"","icon":"🍐"},{"type":"animal","label":"duck","sublabel":"","icon":"🦆"},{"type":"color","label":"black","sublabel":"","icon":"⚫"},{"type":"place","label":"mountains","sublabel":"","icon":"🏔️"},{"type":"game","label":"board games","sublabel":"","icon":"🎲"}],"votedAtMs":[8250]}}],"round":{"seed":692837931,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Player","color":null,"bot":false},{"userId":"Ben","role":"Player","color":null,"bot":false},{"userId":"Çağla","role":"Player","color":null,"bot":false},{"userId":"Bot 1","role":"Player","color":null,"bot":true}],"resume":true,"hidden":{"stageStartMs":6250,"drawnLabels":["song of ben","black"],"drawnFrom":["Ben","Bot 1"],"deal":{"card":{"type":"color","label":"black","sublabel":"","icon":"⚫"},"owners":["Bot 1"],"impostor":"Çağla"}}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T21:19:14.823Z', 'ae01443ad3b6c0ce7e6503a9840d3485');
INSERT INTO public.hippo_sessions VALUES ('CKSBK', NULL, '42fa25cb-9919-42ff-894a-673004e5c609', '590f8011-ff40-4dda-88a3-d3e7e0eab4a5', 8, '{"format":2,"game":"hippo","logLength":8,"loggedAt":1798147179650,"session":{"state":{"phase":"playing","mode":"Hard","players":[["Teacher",{"role":"Presenter","connected":true,"face":"🦊"}],["<b>Zoë</b>",{"role":"Hippo Player","color":"red","edge":"bottom","x":849,"y":963,"effect":"freeze","connected":true,"face":"🐼"}],["Max",{"role":"Hippo Player","color":"blue","edge":"top","x":504,"y":61,"connected":true,"face":"🐸"}],["Ben",{"role":"AAC User","connected":true,"face":"🦁"}]],"foods":[["food-1-Max",{"foodId":"pizza","originX":512,"originY":512,"vx":-142.36978149414062,"vy":-174.2292938232422,"launchedAtMs":2000,"effect":"freeze"}],["food-2-<b>Zoë</b>",{"foodId":"leek","originX":512,"originY":512,"vx":28.691509246826172,"vy":223.1631622314453,"launchedAtMs":4000}],["food-2-Max",{"foodId":"leek","originX":512,"originY":512,"vx":-28.691509246826172,"vy":-223.1631622314453,"launchedAtMs":4000}]],"scores":[["<b>Zoë</b>",1],["Max",0]],"timer":{"secondsLeft":1,"elapsedMs":4350,"countdown":0,"standing":false},"target":{"foodId":"donut","effect":"burn"},"options":{"mode":"Hard","roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"],"countdown":0,"lastingTarget":false,"pickerLeads":false,"coreWords":false},"round":{"id":"590f8011-ff40-4dda-88a3-d3e7e0eab4a5","picks":3,"picksCaught":1},"hosted":true,"waiting":false,"game":"hippo","line":[],"reactions":true,"muted":false,"hasClass":false,"words":[],"verbs":[],"wordLanguage":""},"hidden":{"queue":["donut"],"targetWasPicked":true,"verbSpentBy":[],"earlyPicks":[{"at":"2026-12-24T21:19:35.251Z","userId":"Ben","role":"AAC User","bot":false,"foodId":"leek"},{"at":"2026-12-24T21:19:35.301Z","userId":"Ben","role":"AAC User","bot":false,"foodId":"pizza","effect":"freeze"}],"lastPick":{"food":"donut","effect":"burn"}},"seats":[{"userId":"Teacher","control":"steered","key":"d24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580","holdLeftMs":null,"awaited":false,"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"<b>Zoë</b>","control":"steered","key":"074c3218c5ca4a3a8e74e4ae6be6229581e04eeb71d22ae875c6e3bf8d3ae06c","holdLeftMs":null,"awaited":false,"seatingNumber":1,"hidden":{"chosenEdge":null,"goal":564.969771943959,"effectEndsAtMs":6100,"maybeGrownUntilMs":0,"steeredUntilMs":7433,"walkedUntilMs":2450,"frozen":{"fromMs":4100,"untilMs":6100}}},{"userId":"Max","control":"reported","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":2,"hidden":{"chosenEdge":null,"goal":501.76,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":7683}},{"userId":"Ben","control":"reported","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":3,"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}}],"round":{"seed":884545595,"countdownLeftMs":0,"roster":[{"userId":"<b>Zoë</b>","role":"Hippo Player","color":"red","bot":false},{"userId":"Max","role":"Hippo Player","color":"blue","bot":false},{"userId":"Ben","role":"AAC User","color":null,"bot":false}],"resume":true,"hidden":{"wavesLaunched":2,"pausedClaims":[],"absentHippos":[],"formerTargets":[{"foodId":"pizza","effect":"freeze","verbSpentBy":["<b>Zoë</b>"],"untilMs":4300}]}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":null,"removedKeys":[],"seatings":3}}', 'hippo', NULL, '2026-12-24T21:19:29.320Z', '');
INSERT INTO public.hippo_write_marks VALUES ('b4b40651-0e80-417c-ad4c-1be183059665', 123);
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
