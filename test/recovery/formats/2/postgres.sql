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
INSERT INTO public.hippo_account_scores VALUES ('73e478af-347c-4e9b-8821-79e600cfdda0', 1, 'snake', 0, '2026-12-24T18:56:19.511Z');
INSERT INTO public.hippo_account_tokens VALUES ('Dih0NuUsUMla1w_ZYB_Jqx32H7VewSrmxe9WEgJFsXs', 1, '9999-01-01T00:00:00.000Z');
INSERT INTO public.hippo_accounts VALUES (1, 'Zoë', 'ZOË', 'scrypt$32768$8$1$m5u13JYQ5mFiQxhdAIWhlQ$fzDT8g7PBHhw4OySscOgD3tPYfQdrx9BrPQmmFqIht8', '2026-12-24T18:56:18.902Z');
INSERT INTO public.hippo_class_links VALUES ('158ca25fe286480f919d6d909ce5b913e1cd8f3dcb83cfcfe2361b5830e52a7c', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', false, '2026-12-24T18:56:37.772Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'brown', 3, '2026-12-24T18:56:29.173Z');
INSERT INTO public.hippo_counters VALUES ('mode_counts', 'Medium', 3, '2026-12-24T18:56:29.173Z');
INSERT INTO public.hippo_counters VALUES ('total_sessions_played', '', 2, '2026-12-24T18:56:37.784Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'apple', 1, '2026-12-24T18:56:37.977Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'grow', 4, '2026-12-24T18:56:37.977Z');
INSERT INTO public.hippo_counters VALUES ('total_wrong_eats', '', 1, '2026-12-24T18:56:43.169Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'leek', 1, '2026-12-24T18:56:43.826Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'pizza', 1, '2026-12-24T18:56:43.826Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'freeze', 1, '2026-12-24T18:56:43.826Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'blue', 2, '2026-12-24T18:56:43.826Z');
INSERT INTO public.hippo_counters VALUES ('hippo_color_counts', 'red', 5, '2026-12-24T18:56:43.826Z');
INSERT INTO public.hippo_counters VALUES ('mode_counts', 'Hard', 2, '2026-12-24T18:56:43.826Z');
INSERT INTO public.hippo_counters VALUES ('total_aac_users', '', 5, '2026-12-24T18:56:43.826Z');
INSERT INTO public.hippo_counters VALUES ('total_hippo_players', '', 10, '2026-12-24T18:56:43.826Z');
INSERT INTO public.hippo_counters VALUES ('total_correct_eats', '', 9, '2026-12-24T18:56:47.971Z');
INSERT INTO public.hippo_counters VALUES ('aac_food_counts', 'donut', 1, '2026-12-24T18:56:48.188Z');
INSERT INTO public.hippo_counters VALUES ('aac_verb_counts', 'burn', 1, '2026-12-24T18:56:48.188Z');
INSERT INTO public.hippo_log_entries VALUES ('75d5dee1-92ac-44ac-b00d-b8dfce3090fa', 0, '{"seq":0,"at":"2026-12-24T18:56:18.955Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('75d5dee1-92ac-44ac-b00d-b8dfce3090fa', 1, '{"seq":1,"at":"2026-12-24T18:56:19.510Z","roundMs":600,"type":"crash","userId":"Retro 1","role":"Player","bot":false,"length":1,"cause":"wall"}');
INSERT INTO public.hippo_log_entries VALUES ('75d5dee1-92ac-44ac-b00d-b8dfce3090fa', 2, '{"seq":2,"at":"2026-12-24T18:56:19.511Z","roundMs":600,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 0, '{"seq":0,"at":"2026-12-24T18:56:20.135Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 0, '{"seq":0,"at":"2026-12-24T18:56:20.176Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 1, '{"seq":1,"at":"2026-12-24T18:56:20.176Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"film","label":"film of Çağla"}');
INSERT INTO public.hippo_log_entries VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 1, '{"seq":1,"at":"2026-12-24T18:56:20.211Z","roundMs":100,"type":"eat","userId":"Ben","role":"Player","bot":false,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 2, '{"seq":2,"at":"2026-12-24T18:56:20.218Z","roundMs":100,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 0, '{"seq":0,"at":"2026-12-24T18:56:20.222Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 1, '{"seq":1,"at":"2026-12-24T18:56:20.181Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 0, '{"seq":0,"at":"2026-12-24T18:56:20.276Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 1, '{"seq":1,"at":"2026-12-24T18:56:20.862Z","roundMs":600,"type":"eat","userId":"Bot 1","role":"Player","bot":true,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 2, '{"seq":2,"at":"2026-12-24T18:56:20.873Z","roundMs":600,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('c4539d01-645e-4035-9b8c-2a3b4294fa5b', 0, '{"seq":0,"at":"2026-12-24T18:56:20.924Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('c4539d01-645e-4035-9b8c-2a3b4294fa5b', 1, '{"seq":1,"at":"2026-12-24T18:56:21.511Z","roundMs":600,"type":"eat","userId":"Ada","role":"Player","bot":false,"length":4,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('c4539d01-645e-4035-9b8c-2a3b4294fa5b', 2, '{"seq":2,"at":"2026-12-24T18:56:21.515Z","roundMs":600,"type":"pause"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 2, '{"seq":2,"at":"2026-12-24T18:56:22.212Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":28.5,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 3, '{"seq":3,"at":"2026-12-24T18:56:24.211Z","roundMs":4000,"type":"wave","wave":2,"foodId":"oma","angle":-7.9,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 4, '{"seq":4,"at":"2026-12-24T18:56:24.419Z","roundMs":4200,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 5, '{"seq":5,"at":"2026-12-24T18:56:24.419Z","roundMs":4200,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 6, '{"seq":6,"at":"2026-12-24T18:56:24.419Z","roundMs":4200,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 7, '{"seq":7,"at":"2026-12-24T18:56:24.420Z","roundMs":4200,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 8, '{"seq":8,"at":"2026-12-24T18:56:24.420Z","roundMs":4200,"type":"catch","userId":"Bot 1","role":"Hippo Player","bot":true,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 9, '{"seq":9,"at":"2026-12-24T18:56:24.420Z","roundMs":4200,"type":"effect","userId":"Bot 1","role":"Hippo Player","bot":true,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 10, '{"seq":10,"at":"2026-12-24T18:56:24.464Z","roundMs":4250,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 0, '{"seq":0,"at":"2026-12-24T18:56:24.569Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 1, '{"seq":1,"at":"2026-12-24T18:56:24.517Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 2, '{"seq":2,"at":"2026-12-24T18:56:26.219Z","roundMs":6050,"type":"vote","targetUserId":"Ben","cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 3, '{"seq":3,"at":"2026-12-24T18:56:26.219Z","roundMs":6050,"type":"vote","targetUserId":"Ada","correct":true,"cardNumber":1,"userId":"Ben","points":100,"score":100,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 4, '{"seq":4,"at":"2026-12-24T18:56:26.220Z","roundMs":6050,"type":"vote","targetUserId":"Ada","correct":true,"cardNumber":1,"userId":"Çağla","points":100,"score":100,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 5, '{"seq":5,"at":"2026-12-24T18:56:26.220Z","roundMs":6050,"type":"vote","targetUserId":"Çağla","correct":false,"cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 6, '{"seq":6,"at":"2026-12-24T18:56:26.220Z","roundMs":6050,"type":"owner","cardNumber":1,"userId":"Çağla","points":0,"score":100,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 7, '{"seq":7,"at":"2026-12-24T18:56:26.220Z","roundMs":6050,"type":"impostor","cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 8, '{"seq":8,"at":"2026-12-24T18:56:26.272Z","roundMs":6100,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 0, '{"seq":0,"at":"2026-12-24T18:56:26.319Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 1, '{"seq":1,"at":"2026-12-24T18:56:26.319Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"color","label":"white","icon":"⚪"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 2, '{"seq":2,"at":"2026-12-24T18:56:26.561Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":39.2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 3, '{"seq":3,"at":"2026-12-24T18:56:28.560Z","roundMs":4000,"type":"wave","wave":2,"foodId":"oma","angle":30,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 4, '{"seq":4,"at":"2026-12-24T18:56:29.061Z","roundMs":4500,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 5, '{"seq":5,"at":"2026-12-24T18:56:29.061Z","roundMs":4500,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 6, '{"seq":6,"at":"2026-12-24T18:56:29.061Z","roundMs":4500,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 7, '{"seq":7,"at":"2026-12-24T18:56:29.061Z","roundMs":4500,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 8, '{"seq":8,"at":"2026-12-24T18:56:29.061Z","roundMs":4500,"type":"catch","userId":"Bot 1","role":"Hippo Player","bot":true,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 9, '{"seq":9,"at":"2026-12-24T18:56:29.061Z","roundMs":4500,"type":"effect","userId":"Bot 1","role":"Hippo Player","bot":true,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 10, '{"seq":10,"at":"2026-12-24T18:56:29.066Z","roundMs":4500,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 0, '{"seq":0,"at":"2026-12-24T18:56:29.168Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 1, '{"seq":1,"at":"2026-12-24T18:56:29.118Z","roundMs":0,"type":"pick","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow","label":"Oma","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 2, '{"seq":2,"at":"2026-12-24T18:56:30.367Z","roundMs":4050,"type":"vote","targetUserId":"Ben","correct":false,"cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 3, '{"seq":3,"at":"2026-12-24T18:56:30.367Z","roundMs":4050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 4, '{"seq":4,"at":"2026-12-24T18:56:30.367Z","roundMs":4050,"type":"vote","targetUserId":"Ada","cardNumber":1,"userId":"Çağla","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 5, '{"seq":5,"at":"2026-12-24T18:56:30.367Z","roundMs":4050,"type":"vote","targetUserId":"Çağla","correct":true,"cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 6, '{"seq":6,"at":"2026-12-24T18:56:30.367Z","roundMs":4050,"type":"owner","cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 7, '{"seq":7,"at":"2026-12-24T18:56:30.367Z","roundMs":4050,"type":"impostor","cardNumber":1,"userId":"Çağla","points":200,"score":200,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 8, '{"seq":8,"at":"2026-12-24T18:56:30.418Z","roundMs":4100,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 0, '{"seq":0,"at":"2026-12-24T18:56:30.472Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 1, '{"seq":1,"at":"2026-12-24T18:56:30.472Z","roundMs":0,"type":"card","cardNumber":1,"cardType":"song","label":"song of Ada"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 2, '{"seq":2,"at":"2026-12-24T18:56:31.161Z","roundMs":2000,"type":"wave","wave":1,"foodId":"oma","angle":-41.3,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 3, '{"seq":3,"at":"2026-12-24T18:56:33.161Z","roundMs":4000,"type":"wave","wave":2,"foodId":"oma","angle":-4,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 4, '{"seq":4,"at":"2026-12-24T18:56:33.711Z","roundMs":4550,"type":"catch","userId":"Ada","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 5, '{"seq":5,"at":"2026-12-24T18:56:33.711Z","roundMs":4550,"type":"effect","userId":"Ada","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 6, '{"seq":6,"at":"2026-12-24T18:56:33.712Z","roundMs":4550,"type":"catch","userId":"Ben","role":"Hippo Player","bot":false,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 7, '{"seq":7,"at":"2026-12-24T18:56:33.712Z","roundMs":4550,"type":"effect","userId":"Ben","role":"Hippo Player","bot":false,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 8, '{"seq":8,"at":"2026-12-24T18:56:33.712Z","roundMs":4550,"type":"catch","userId":"Bot 1","role":"Hippo Player","bot":true,"foodId":"oma","correct":true,"points":2,"score":2,"label":"Oma"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 9, '{"seq":9,"at":"2026-12-24T18:56:33.712Z","roundMs":4550,"type":"effect","userId":"Bot 1","role":"Hippo Player","bot":true,"effect":"grow","effectLabel":"groß"}');
INSERT INTO public.hippo_log_entries VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 10, '{"seq":10,"at":"2026-12-24T18:56:33.716Z","roundMs":4550,"type":"pause"}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 2, '{"seq":2,"at":"2026-12-24T18:56:35.522Z","roundMs":5050,"type":"vote","targetUserId":"Ben","correct":false,"cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 3, '{"seq":3,"at":"2026-12-24T18:56:35.522Z","roundMs":5050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Ben","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 4, '{"seq":4,"at":"2026-12-24T18:56:35.522Z","roundMs":5050,"type":"vote","targetUserId":"Ada","correct":false,"cardNumber":1,"userId":"Çağla","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 5, '{"seq":5,"at":"2026-12-24T18:56:35.522Z","roundMs":5050,"type":"vote","targetUserId":"Çağla","cardNumber":1,"userId":"Bot 1","points":0,"score":0,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 6, '{"seq":6,"at":"2026-12-24T18:56:35.522Z","roundMs":5050,"type":"owner","cardNumber":1,"userId":"Ada","points":0,"score":0,"role":"Player","bot":false}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 7, '{"seq":7,"at":"2026-12-24T18:56:35.522Z","roundMs":5050,"type":"impostor","cardNumber":1,"userId":"Bot 1","points":200,"score":200,"role":"Player","bot":true}');
INSERT INTO public.hippo_log_entries VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 8, '{"seq":8,"at":"2026-12-24T18:56:35.667Z","roundMs":5200,"type":"card","cardNumber":2,"cardType":"film","label":"film of Çağla"}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 0, '{"seq":0,"at":"2026-12-24T18:56:37.973Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 1, '{"seq":1,"at":"2026-12-24T18:56:37.921Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"apple","effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 2, '{"seq":2,"at":"2026-12-24T18:56:39.961Z","roundMs":2000,"type":"wave","wave":1,"foodId":"apple","angle":-14.5}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 3, '{"seq":3,"at":"2026-12-24T18:56:41.611Z","roundMs":3650,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":2,"score":2}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 4, '{"seq":4,"at":"2026-12-24T18:56:41.611Z","roundMs":3650,"type":"effect","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 5, '{"seq":5,"at":"2026-12-24T18:56:41.665Z","roundMs":3700,"type":"catch","userId":"Max","role":"Hippo Player","bot":false,"foodId":"apple","correct":true,"points":2,"score":2}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 6, '{"seq":6,"at":"2026-12-24T18:56:41.666Z","roundMs":3700,"type":"effect","userId":"Max","role":"Hippo Player","bot":false,"effect":"grow"}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 7, '{"seq":7,"at":"2026-12-24T18:56:41.961Z","roundMs":4000,"type":"wave","wave":2,"foodId":"pizza","angle":-19.5}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 8, '{"seq":8,"at":"2026-12-24T18:56:42.811Z","roundMs":4850,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"pizza","correct":false,"points":-1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 9, '{"seq":9,"at":"2026-12-24T18:56:43.711Z","roundMs":5000,"type":"end"}');
INSERT INTO public.hippo_log_entries VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 0, '{"seq":0,"at":"2026-12-24T18:56:43.820Z","roundMs":0,"type":"start"}');
INSERT INTO public.hippo_log_entries VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 1, '{"seq":1,"at":"2026-12-24T18:56:43.716Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"leek"}');
INSERT INTO public.hippo_log_entries VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 2, '{"seq":2,"at":"2026-12-24T18:56:43.768Z","roundMs":0,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"pizza","effect":"freeze"}');
INSERT INTO public.hippo_log_entries VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 3, '{"seq":3,"at":"2026-12-24T18:56:45.811Z","roundMs":2000,"type":"wave","wave":1,"foodId":"pizza","angle":-41.5}');
INSERT INTO public.hippo_log_entries VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 4, '{"seq":4,"at":"2026-12-24T18:56:47.811Z","roundMs":4000,"type":"wave","wave":2,"foodId":"leek","angle":-16.6}');
INSERT INTO public.hippo_log_entries VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 5, '{"seq":5,"at":"2026-12-24T18:56:47.961Z","roundMs":4150,"type":"catch","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"foodId":"pizza","correct":true,"points":1,"score":1}');
INSERT INTO public.hippo_log_entries VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 6, '{"seq":6,"at":"2026-12-24T18:56:47.961Z","roundMs":4150,"type":"effect","userId":"<b>Zoë</b>","role":"Hippo Player","bot":false,"effect":"freeze"}');
INSERT INTO public.hippo_log_entries VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 7, '{"seq":7,"at":"2026-12-24T18:56:48.124Z","roundMs":4300,"type":"pick","userId":"Ben","role":"AAC User","bot":false,"foodId":"donut","effect":"burn"}');
INSERT INTO public.hippo_migrations VALUES (1, 1797811200000, 'CreateTables1797811200000');
INSERT INTO public.hippo_migrations VALUES (2, 1798070400000, 'AddGames1798070400000');
INSERT INTO public.hippo_migrations VALUES (3, 1798160400000, 'AddClasses1798160400000');
INSERT INTO public.hippo_migrations VALUES (4, 1798243200000, 'AddAccounts1798243200000');
INSERT INTO public.hippo_pictures VALUES ('cac174591af636bfe000c442e18e10dd', 'PTSN2', 'image/png', 140, '2026-12-24T18:56:19.848Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_pictures VALUES ('553287ed23e2179341aeb5db024c6e63', '6QS99', 'image/png', 140, '2026-12-24T18:56:19.875Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_pictures VALUES ('aef208723365273d095d3e66222d8fbb', 'TTD6F', 'image/png', 140, '2026-12-24T18:56:19.877Z', 'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAAAAADhZOFXAAAAU0lEQVR4AQFIALf/AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEgAAR71yboAAAAASUVORK5CYII=');
INSERT INTO public.hippo_players VALUES ('75d5dee1-92ac-44ac-b00d-b8dfce3090fa', 0, 'Retro 1', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('c4539d01-645e-4035-9b8c-2a3b4294fa5b', 0, 'Ada', 'Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('c4539d01-645e-4035-9b8c-2a3b4294fa5b', 1, 'Ben', 'Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('c4539d01-645e-4035-9b8c-2a3b4294fa5b', 2, 'Çağla', 'Player', 'purple', false);
INSERT INTO public.hippo_players VALUES ('c4539d01-645e-4035-9b8c-2a3b4294fa5b', 3, 'Bot 1', 'Player', 'green', true);
INSERT INTO public.hippo_players VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 0, 'Ada', 'Hippo Player', 'brown', false);
INSERT INTO public.hippo_players VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 1, 'Ben', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 2, 'Çağla', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', 3, 'Bot 1', 'Hippo Player', 'purple', true);
INSERT INTO public.hippo_players VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 0, 'Ada', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 1, 'Ben', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 2, 'Çağla', 'Player', NULL, false);
INSERT INTO public.hippo_players VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 3, 'Bot 1', 'Player', NULL, true);
INSERT INTO public.hippo_players VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 0, '<b>Zoë</b>', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 1, 'Max', 'Hippo Player', 'blue', false);
INSERT INTO public.hippo_players VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 2, 'Ben', 'AAC User', NULL, false);
INSERT INTO public.hippo_players VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 0, '<b>Zoë</b>', 'Hippo Player', 'red', false);
INSERT INTO public.hippo_players VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 1, 'Max', 'Hippo Player', 'blue', false);
INSERT INTO public.hippo_players VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 2, 'Ben', 'AAC User', NULL, false);
INSERT INTO public.hippo_progress VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T18:56:20.219Z', '{"game":"snake","mode":"","points":0,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T18:56:20.219Z', '{"game":"snake","mode":"","points":1,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T18:56:20.219Z', '{"game":"snake","mode":"","points":0,"role":"Player"}');
INSERT INTO public.hippo_progress VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T18:56:24.465Z', '{"game":"hippo","mode":"Medium","points":2,"role":"Hippo Player","correct":1,"wrong":0,"playedMs":4250,"idleMs":0,"pace":1.5}');
INSERT INTO public.hippo_progress VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T18:56:24.465Z', '{"game":"hippo","mode":"Medium","points":2,"role":"Hippo Player","correct":1,"wrong":0,"playedMs":4250,"idleMs":0,"pace":1.5}');
INSERT INTO public.hippo_progress VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T18:56:24.465Z', '{"game":"hippo","mode":"Medium","role":"AAC User","words":{"Oma":1,"groß":1}}');
INSERT INTO public.hippo_progress VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 0, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ada', '2026-12-24T18:56:26.272Z', '{"game":"guess","mode":"impostor","points":0,"role":"Player","correct":0,"wrong":0}');
INSERT INTO public.hippo_progress VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 1, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Ben', '2026-12-24T18:56:26.272Z', '{"game":"guess","mode":"impostor","points":100,"role":"Player","correct":1,"wrong":0}');
INSERT INTO public.hippo_progress VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 2, '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', 'Çağla', '2026-12-24T18:56:26.272Z', '{"game":"guess","mode":"impostor","points":100,"role":"Player","correct":1,"wrong":0}');
INSERT INTO public.hippo_rounds VALUES ('75d5dee1-92ac-44ac-b00d-b8dfce3090fa', 'GJHTM', '', 617189027, '{"size":40,"stepMs":300,"walls":"solid","speedUp":false,"ending":"crash","roundSeconds":180,"countdown":0}', '2026-12-24T18:56:18.954Z', '2026-12-24T18:56:19.511Z', true, '', 'snake', NULL);
INSERT INTO public.hippo_rounds VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 'PTSN2', '', 1796577566, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T18:56:20.135Z', '2026-12-24T18:56:20.219Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 'PTSN2', '', 2052868600, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T18:56:20.276Z', '2026-12-24T18:56:20.873Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('c4539d01-645e-4035-9b8c-2a3b4294fa5b', 'PTSN2', '', 1107693567, '{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0}', '2026-12-24T18:56:20.924Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', '6QS99', 'Medium', 1691383677, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T18:56:20.221Z', '2026-12-24T18:56:24.465Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 'TTD6F', 'impostor', 1071319103, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T18:56:20.176Z', '2026-12-24T18:56:26.272Z', true, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', '6QS99', 'Medium', 1182163403, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T18:56:24.569Z', '2026-12-24T18:56:29.066Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('5d1fac62-b217-460c-894c-b5d462774d56', '6QS99', 'Medium', 731474884, '{"roundSeconds":900,"pace":1.5,"foods":["oma","bear"]}', '2026-12-24T18:56:29.168Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 'TTD6F', 'impostor', 573931737, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T18:56:26.318Z', '2026-12-24T18:56:30.418Z', false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 'TTD6F', 'impostor', 463034927, '{"cards":4,"pace":0.25,"patient":true}', '2026-12-24T18:56:30.472Z', NULL, false, 'a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee');
INSERT INTO public.hippo_rounds VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 'QV8KK', 'Hard', 1218827875, '{"roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]}', '2026-12-24T18:56:37.973Z', '2026-12-24T18:56:43.711Z', true, 'd24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580', 'hippo', NULL);
INSERT INTO public.hippo_rounds VALUES ('f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 'QV8KK', 'Hard', 1513708745, '{"roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"]}', '2026-12-24T18:56:43.820Z', NULL, false, 'd24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580', 'hippo', NULL);
INSERT INTO public.hippo_scores VALUES ('75d5dee1-92ac-44ac-b00d-b8dfce3090fa', 0, 'Retro 1', 0, true, '2026-12-24T18:56:19.511Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 0, 'Ada', 0, true, '2026-12-24T18:56:20.219Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 1, 'Ben', 1, true, '2026-12-24T18:56:20.219Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 2, 'Çağla', 0, true, '2026-12-24T18:56:20.219Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('9d2803bc-c2b5-418a-aef7-d759a0d29e56', 3, 'Bot 1', 0, false, '2026-12-24T18:56:20.219Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 0, 'Ada', 0, false, '2026-12-24T18:56:20.873Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 1, 'Ben', 0, false, '2026-12-24T18:56:20.873Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 2, 'Çağla', 0, false, '2026-12-24T18:56:20.873Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('612d78ec-8786-47bd-bea7-b5e1508ad6c1', 3, 'Bot 1', 1, false, '2026-12-24T18:56:20.873Z', 'snake');
INSERT INTO public.hippo_scores VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 0, 'Ada', 2, true, '2026-12-24T18:56:24.465Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 1, 'Ben', 2, true, '2026-12-24T18:56:24.465Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('f704eb26-bf69-4f66-b295-00bb5c1ba589', 2, 'Bot 1', 2, false, '2026-12-24T18:56:24.465Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 0, 'Ada', 0, true, '2026-12-24T18:56:26.272Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 1, 'Ben', 100, true, '2026-12-24T18:56:26.272Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 2, 'Çağla', 100, true, '2026-12-24T18:56:26.272Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('4ce9c6d0-5175-4545-95bd-0d969c261d0f', 3, 'Bot 1', 0, false, '2026-12-24T18:56:26.272Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 0, 'Ada', 2, false, '2026-12-24T18:56:29.066Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 1, 'Ben', 2, false, '2026-12-24T18:56:29.066Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('50cd23cf-f8a9-4491-8ace-f1752fdcc536', 2, 'Bot 1', 2, false, '2026-12-24T18:56:29.066Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 0, 'Ada', 0, false, '2026-12-24T18:56:30.418Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 1, 'Ben', 0, false, '2026-12-24T18:56:30.418Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 2, 'Çağla', 200, false, '2026-12-24T18:56:30.418Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('341cc760-c2f5-4677-85fc-d7fce4ce9c65', 3, 'Bot 1', 0, false, '2026-12-24T18:56:30.418Z', 'guess');
INSERT INTO public.hippo_scores VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 0, '<b>Zoë</b>', 1, true, '2026-12-24T18:56:43.711Z', 'hippo');
INSERT INTO public.hippo_scores VALUES ('5ad91f4c-77c9-4db6-9ffc-3af85112332d', 1, 'Max', 2, true, '2026-12-24T18:56:43.711Z', 'hippo');
INSERT INTO public.hippo_sessions VALUES ('6QS99', NULL, '8e15b264-5b59-4a50-a301-d8aef0006970', '5d1fac62-b217-460c-894c-b5d462774d56', 11, '{"format":2,"game":"hippo","logLength":11,"loggedAt":1798138593716,"session":{"state":{"phase":"paused","mode":"Medium","players":[["Ms Roy",{"role":"Presenter","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🦊","pinned":false}],["Ada",{"role":"Hippo Player","color":"brown","edge":"bottom","x":154,"y":870,"effect":"grow","connected":true,"bot":false,"face":"🐼","pinned":true}],["Ben",{"role":"Hippo Player","color":"red","edge":"top","x":870,"y":154,"effect":"grow","connected":true,"bot":false,"face":"🐸","pinned":false}],["Çağla",{"role":"AAC User","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🦁","pinned":false}],["Wen",{"role":"Spectator","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🐧","pinned":false}],["Vic",{"role":"Spectator","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🐰","pinned":false}],["Dora",{"role":"Spectator","color":"","edge":"","x":0,"y":0,"effect":"","connected":false,"bot":false,"face":"🐙","pinned":false}],["Bot 1",{"role":"Hippo Player","color":"purple","edge":"right","x":870,"y":870,"effect":"grow","connected":true,"bot":true,"face":"🦉","pinned":false}]],"foods":[["food-2-Ada",{"foodId":"oma","originX":512,"originY":512,"vx":-13.06500244140625,"vy":187.0442657470703,"launchedAtMs":4000,"effect":"grow","lasting":false}],["food-2-Ben",{"foodId":"oma","originX":512,"originY":512,"vx":13.06500244140625,"vy":-187.0442657470703,"launchedAtMs":4000,"effect":"grow","lasting":false}],["food-2-Bot 1",{"foodId":"oma","originX":512,"originY":512,"vx":187.0442657470703,"vy":13.06500244140625,"launchedAtMs":4000,"effect":"grow","lasting":false}]],"scores":[["Ada",2],["Ben",2],["Bot 1",2]],"timer":{"secondsLeft":896,"elapsedMs":4550,"countdown":0,"standing":false},"target":{"foodId":"oma","effect":"grow"},"options":{"mode":"Medium","roundSeconds":900,"pace":1.5,"foods":["oma","bear"],"countdown":0,"lastingTarget":false,"pickerLeads":false,"coreWords":false},"round":{"id":"5d1fac62-b217-460c-894c-b5d462774d56","picks":1,"picksCaught":3},"hosted":true,"waiting":false,"game":"hippo","line":[{"userId":"Wen","role":"Hippo Player"},{"userId":"Vic","role":"Hippo Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/553287ed23e2179341aeb5db024c6e63","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","say":"","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de"},"hidden":{"queue":[],"targetWasPicked":true,"verbSpentBy":["Ada","Ben","Bot 1"],"earlyPicks":[{"at":"2026-12-24T18:56:29.118Z","userId":"Çağla","role":"AAC User","bot":false,"foodId":"oma","effect":"grow"}],"lastPick":{"food":"oma","effect":"grow"}},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"ownsClass":true,"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"ebab2de0f612f78da303832dad8dea043b076a0cc1dfb7f4bc6478f9c383aadf","seatingNumber":1,"hidden":{"chosenEdge":null,"goal":483.22188705245736,"effectEndsAtMs":9550,"maybeGrownUntilMs":11050,"steeredUntilMs":7883,"walkedUntilMs":2450,"grown":{"fromMs":4550,"untilMs":9550}}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"b7a9b5fd540ebea05015ef485e0d7bade2654b65774a7e2d575fec0e851b2483","seatingNumber":2,"hidden":{"chosenEdge":null,"goal":540.7781129475427,"effectEndsAtMs":9550,"maybeGrownUntilMs":11050,"steeredUntilMs":7883,"walkedUntilMs":2450,"grown":{"fromMs":4550,"untilMs":9550}}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"e2f3aa861f7ac0efb78892cb0ca65bb53e90289b5a4fc6baa0abb1e63cb391aa","seatingNumber":3,"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"edaefaa6c6cf3896c1beba3570ae9f0084975767616129acaa9c808f72d2dc10","hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"1a3a457196835a1e469ff2db36c15d930ddd4bbb22ea2552d62bc7bd8b96aa6c","hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59858.692413,"awaited":false,"talkerKey":"d2f2e8146adc901bda9777ec9d36400fa773975bc0fd9e4b8c5691dbb79569ec","missedDecision":true,"formerNames":["Dee"],"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":4,"hidden":{"chosenEdge":null,"goal":907.9385944023388,"effectEndsAtMs":9550,"maybeGrownUntilMs":11050,"steeredUntilMs":5833,"walkedUntilMs":2950,"grown":{"fromMs":4550,"untilMs":9550}}}],"round":{"seed":731474884,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Hippo Player","color":"brown","bot":false},{"userId":"Ben","role":"Hippo Player","color":"red","bot":false},{"userId":"Çağla","role":"AAC User","color":null,"bot":false},{"userId":"Bot 1","role":"Hippo Player","color":"purple","bot":true}],"resume":false,"hidden":{"wavesLaunched":2,"pausedClaims":[],"absentHippos":[]}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'hippo', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T18:56:19.563Z', '553287ed23e2179341aeb5db024c6e63');
INSERT INTO public.hippo_sessions VALUES ('PTSN2', NULL, '365a4c54-377d-435a-9e35-a9d0dc8c2f21', 'c4539d01-645e-4035-9b8c-2a3b4294fa5b', 3, '{"format":2,"game":"snake","logLength":3,"loggedAt":1798138581515,"session":{"state":{"game":"snake","phase":"paused","players":[["Ms Roy",{"role":"Presenter","color":"","connected":true,"bot":false,"face":"🦊","pinned":false}],["Ada",{"role":"Player","color":"brown","connected":true,"bot":false,"face":"🐼","pinned":true}],["Ben",{"role":"Player","color":"red","connected":true,"bot":false,"face":"🐸","pinned":false}],["Çağla",{"role":"Player","color":"purple","connected":true,"bot":false,"face":"🦁","pinned":false}],["Wen",{"role":"Spectator","color":"","connected":true,"bot":false,"face":"🐧","pinned":false}],["Vic",{"role":"Spectator","color":"","connected":true,"bot":false,"face":"🐰","pinned":false}],["Dora",{"role":"Spectator","color":"","connected":false,"bot":false,"face":"🐙","pinned":false}],["Bot 1",{"role":"Player","color":"green","connected":true,"bot":true,"face":"🦉","pinned":false}]],"scores":[["Ada",1],["Ben",0],["Çağla",0],["Bot 1",0]],"timer":{"secondsLeft":900,"elapsedMs":600,"countdown":0,"standing":false},"options":{"size":12,"stepMs":100,"walls":"wrap","speedUp":false,"ending":"timed","roundSeconds":900,"countdown":0},"round":{"id":"c4539d01-645e-4035-9b8c-2a3b4294fa5b","stepMs":100,"won":false},"hosted":true,"waiting":false,"line":[{"userId":"Wen","role":"Player"},{"userId":"Vic","role":"Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/cac174591af636bfe000c442e18e10dd","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","say":"","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de","snakes":[["Ada",{"body":[18,19,20,32],"direction":"down","alive":true,"help":"step"}],["Ben",{"body":[52,51,50],"direction":"left","alive":true,"help":"none"}],["Çağla",{"body":[124,123,122],"direction":"left","alive":true,"help":"none"}],["Bot 1",{"body":[91,92,80],"direction":"up","alive":true,"help":"none"}]],"foods":[48,136],"moves":6},"hidden":{},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"ownsClass":true,"hidden":{}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"98f2cb85e57298e8a3a93d1d5e4507e3323f283d259ba3440b0fc845a45eb5dc","seatingNumber":1,"hidden":{}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"aa7959d11d241f5eab1f99e74824aaa1e58ab5d95483ace4dab3ca51266ee2b8","seatingNumber":2,"hidden":{}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"65cbe70366309baabcf5e6ff5bd7dcbf99890038476667e8a835306d765ea716","seatingNumber":3,"hidden":{}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"b7f69e20d6875ae7dacf33672fe622779a7a361623e7ceda014a461173c13f10","hidden":{}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"23f1cdf69fd24b8fc0fdf97068fb7ecab4a080d5fe2435d818279b0f8812f304","hidden":{}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59903.687178,"awaited":false,"talkerKey":"ed3972a363e0cde87c91e54f7521909c6f50a30cfbff93c9f9353c778f7b8566","missedDecision":true,"formerNames":["Dee"],"hidden":{}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":4,"hidden":{}}],"round":{"seed":1107693567,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Player","color":"brown","bot":false},{"userId":"Ben","role":"Player","color":"red","bot":false},{"userId":"Çağla","role":"Player","color":"purple","bot":false},{"userId":"Bot 1","role":"Player","color":"green","bot":true}],"resume":false,"hidden":{"draws":3}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'snake', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T18:56:19.578Z', 'cac174591af636bfe000c442e18e10dd');
INSERT INTO public.hippo_sessions VALUES ('TTD6F', NULL, '4a30ec18-65e3-4923-9a55-95600a7926f5', '4e1fb3b5-69f8-4de7-b452-0a8cacda9099', 9, '{"format":2,"game":"guess","logLength":9,"loggedAt":1798138595667,"session":{"state":{"stage":"guess","cardNumber":2,"card":{"type":"film","label":"","sublabel":"","icon":""},"answered":2,"awaited":2,"owners":[],"votes":[],"impostor":"","prompt":"","answers":[["Ada","warm"],["Ben","warm"],["Çağla","warm"],["Bot 1","🪨"]],"coin":"","calls":[],"sharers":4,"secrets":[["Ada",{"shared":2,"vote":"Ben","label":"film of Çağla","sublabel":"","icon":"","takesPart":true,"answer":"warm","call":"","heard":""}],["Ben",{"shared":2,"vote":"","label":"","sublabel":"","icon":"","takesPart":true,"answer":"warm","call":"","heard":""}],["Çağla",{"shared":2,"vote":"","label":"film of Çağla","sublabel":"","icon":"","takesPart":true,"answer":"warm","call":"","heard":""}],["Bot 1",{"shared":5,"vote":"Çağla","label":"film of Çağla","sublabel":"","icon":"","takesPart":true,"answer":"🪨","call":"","heard":""}]],"game":"guess","phase":"playing","players":[["Ms Roy",{"role":"Presenter","color":"","connected":true,"bot":false,"face":"🦊","pinned":false}],["Ada",{"role":"Player","color":"","connected":true,"bot":false,"face":"🐼","pinned":true}],["Ben",{"role":"Player","color":"","connected":true,"bot":false,"face":"🐸","pinned":false}],["Çağla",{"role":"Player","color":"","connected":true,"bot":false,"face":"🦁","pinned":false}],["Wen",{"role":"Spectator","color":"","connected":true,"bot":false,"face":"🐧","pinned":false}],["Vic",{"role":"Spectator","color":"","connected":true,"bot":false,"face":"🐰","pinned":false}],["Dora",{"role":"Spectator","color":"","connected":false,"bot":false,"face":"🐙","pinned":false}],["Bot 1",{"role":"Player","color":"","connected":true,"bot":true,"face":"🦉","pinned":false}]],"scores":[["Ada",0],["Ben",0],["Çağla",0],["Bot 1",200]],"timer":{"secondsLeft":0,"elapsedMs":17700,"countdown":0,"standing":false},"options":{"mode":"impostor","cards":4,"pace":0.25,"patient":true},"round":{"id":"4e1fb3b5-69f8-4de7-b452-0a8cacda9099"},"hosted":true,"waiting":false,"line":[{"userId":"Wen","role":"Player"},{"userId":"Vic","role":"Player"}],"reactions":true,"muted":false,"hasClass":true,"words":[["oma",{"id":"oma","label":"Oma","say":"meine Oma","picture":"pictures/aef208723365273d095d3e66222d8fbb","row":0,"column":2}],["bear",{"id":"bear","label":"Bär","say":"","picture":"🐻","row":-1,"column":-1}]],"verbs":[["freeze","kalt"],["grow","groß"],["burn","heiß"]],"wordLanguage":"de"},"hidden":{},"seats":[{"userId":"Ms Roy","control":"steered","key":"a40acc6aa4c0e79a7ee2556ed2cf1c78ef14426e88998bb012db322e9e32034f","holdLeftMs":null,"awaited":false,"ownsClass":true,"hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Ada","control":"steered","key":"8ad9eef2ffce999eb752a9d28f0f319bba3642f6297b5d939ccce09ececc353e","holdLeftMs":null,"awaited":false,"talkerKey":"1fa2ec4a1171f1cabc97583489faa476c32381bd562367c2e946ff2a340ea4a6","seatingNumber":1,"hidden":{"activities":[{"type":"song","label":"song of Ada","sublabel":"","icon":""},{"type":"film","label":"film of Ada","sublabel":"","icon":""}],"votedAtMs":[7250]}},{"userId":"Ben","control":"steered","key":"c49057e39c48b2243ed428f253c308c7c185b13b217f508642fcf92d54b65c89","holdLeftMs":null,"awaited":false,"talkerKey":"9671ecc4de7b689bde4286591484093296392d1fd6e2f4ddc23775d3222308e3","seatingNumber":2,"hidden":{"activities":[{"type":"song","label":"song of Ben","sublabel":"","icon":""},{"type":"film","label":"film of Ben","sublabel":"","icon":""}],"votedAtMs":[]}},{"userId":"Çağla","control":"steered","key":"d3f6418953183d59e13a8781b582772e322724d04124db6d29a51e474f9a3f82","holdLeftMs":null,"awaited":false,"talkerKey":"7158e3e1cb0583a9d289191010f83c4feb7c5c35a421ad0cfb39fd56718d9af6","seatingNumber":3,"hidden":{"activities":[{"type":"song","label":"song of Çağla","sublabel":"","icon":""},{"type":"film","label":"film of Çağla","sublabel":"","icon":""}],"votedAtMs":[]}},{"userId":"Wen","control":"steered","key":"d14eb65c6e2e46d35d39a831c5e1507656bff812948ac32c5855f045c1aa5394","holdLeftMs":null,"awaited":false,"talkerKey":"c2395f1b9ae1a68236c7cdde8cae68511a86bea37949e2a8b51247c6a69d2193","hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Vic","control":"steered","key":"63a2e5a031f1c658521ed8244fcf48f156f1f7ba35e69c86a3dcd0281162c06e","holdLeftMs":null,"awaited":false,"talkerKey":"fb0c3c8a30bd3adddca85d9ba3f4481cb78845985a3c73bea6a49e5627e66b2d","hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Dora","control":"steered","key":"cc68e72f6e1d2a0bba3b598ee60bf8eb4a0b18da4d04ab8f0e6dee37e31ddabc","holdLeftMs":59910.876145,"awaited":false,"talkerKey":"6116c1500804d90324a47988cd6966750a0893263a12524198a29abfef8024c0","missedDecision":true,"formerNames":["Dee"],"hidden":{"activities":[],"votedAtMs":[]}},{"userId":"Bot 1","control":"bot","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":4,"hidden":{"activities":[{"type":"food","label":"carrot","sublabel":"","icon":"🥕"},{"type":"animal","label":"horse","sublabel":"","icon":"🐎"},{"type":"color","label":"green","sublabel":"","icon":"🟢"},{"type":"place","label":"playground","sublabel":"","icon":"🛝"},{"type":"game","label":"drawing","sublabel":"","icon":"🖍️"}],"votedAtMs":[9250]}}],"round":{"seed":463034927,"countdownLeftMs":0,"roster":[{"userId":"Ada","role":"Player","color":null,"bot":false},{"userId":"Ben","role":"Player","color":null,"bot":false},{"userId":"Çağla","role":"Player","color":null,"bot":false},{"userId":"Bot 1","role":"Player","color":null,"bot":true}],"resume":true,"hidden":{"stageStartMs":7250,"drawnLabels":["song of ada","film of cagla"],"drawnFrom":["Ada","Çağla"],"deal":{"card":{"type":"film","label":"film of Çağla","sublabel":"","icon":""},"owners":["Çağla"],"impostor":"Ben"}}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"classKey":"272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee","removedKeys":["5dc977ce323e0c6abff5e702edab3feda6ed771cbc36c85b3cfdd943716cb529"],"seatings":4}}', 'guess', '272191ab0894e91aa2d0ed37708c7caf3bea72f56fc661e270cff93eec2113ee', '2026-12-24T18:56:19.583Z', 'aef208723365273d095d3e66222d8fbb');
INSERT INTO public.hippo_sessions VALUES ('QV8KK', NULL, '5993fa85-ff2b-40f0-9514-d7f59fd26d3c', 'f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615', 8, '{"format":2,"game":"hippo","logLength":8,"loggedAt":1798138608124,"session":{"state":{"phase":"playing","mode":"Hard","players":[["Teacher",{"role":"Presenter","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🦊","pinned":false}],["<b>Zoë</b>",{"role":"Hippo Player","color":"red","edge":"bottom","x":147,"y":963,"effect":"freeze","connected":true,"bot":false,"face":"🐼","pinned":false}],["Max",{"role":"Hippo Player","color":"blue","edge":"top","x":531,"y":61,"effect":"","connected":true,"bot":false,"face":"🐸","pinned":false}],["Ben",{"role":"AAC User","color":"","edge":"","x":0,"y":0,"effect":"","connected":true,"bot":false,"face":"🦁","pinned":false}]],"foods":[["food-1-Max",{"foodId":"pizza","originX":512,"originY":512,"vx":149.1538543701172,"vy":-168.45809936523438,"launchedAtMs":2000,"effect":"freeze","lasting":false}],["food-2-<b>Zoë</b>",{"foodId":"leek","originX":512,"originY":512,"vx":-64.13594818115234,"vy":215.66543579101562,"launchedAtMs":4000,"effect":"","lasting":false}],["food-2-Max",{"foodId":"leek","originX":512,"originY":512,"vx":64.13594818115234,"vy":-215.66543579101562,"launchedAtMs":4000,"effect":"","lasting":false}]],"scores":[["<b>Zoë</b>",1],["Max",0]],"timer":{"secondsLeft":1,"elapsedMs":4350,"countdown":0,"standing":false},"target":{"foodId":"donut","effect":"burn"},"options":{"mode":"Hard","roundSeconds":5,"pace":1.5,"foods":["apple","banana","cherry","grape","peach","pear","pineapple","strawberry","avocado","broccoli","carrot","eggplant","leek","lettuce","mushroom","onion","bacon","burger","corn-dog","donut","fries","hotdog","pizza","sandwich"],"countdown":0,"lastingTarget":false,"pickerLeads":false,"coreWords":false},"round":{"id":"f6fc693a-ca2a-4a4a-9cf0-ed85d0b26615","picks":3,"picksCaught":1},"hosted":true,"waiting":false,"game":"hippo","line":[],"reactions":true,"muted":false,"hasClass":false,"words":[],"verbs":[],"wordLanguage":""},"hidden":{"queue":["donut"],"targetWasPicked":true,"verbSpentBy":[],"earlyPicks":[{"at":"2026-12-24T18:56:43.716Z","userId":"Ben","role":"AAC User","bot":false,"foodId":"leek"},{"at":"2026-12-24T18:56:43.768Z","userId":"Ben","role":"AAC User","bot":false,"foodId":"pizza","effect":"freeze"}],"lastPick":{"food":"donut","effect":"burn"}},"seats":[{"userId":"Teacher","control":"steered","key":"d24002a577eebced5557fd105af21749cf28c96b168e07759b0d074fb1c3f580","holdLeftMs":null,"awaited":false,"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}},{"userId":"<b>Zoë</b>","control":"steered","key":"074c3218c5ca4a3a8e74e4ae6be6229581e04eeb71d22ae875c6e3bf8d3ae06c","holdLeftMs":null,"awaited":false,"seatingNumber":1,"hidden":{"chosenEdge":null,"goal":389.4768402098508,"effectEndsAtMs":6150,"maybeGrownUntilMs":0,"steeredUntilMs":7483,"walkedUntilMs":2450,"frozen":{"fromMs":4150,"untilMs":6150}}},{"userId":"Max","control":"reported","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":2,"hidden":{"chosenEdge":null,"goal":534.528,"effectEndsAtMs":0,"maybeGrownUntilMs":0,"steeredUntilMs":7683}},{"userId":"Ben","control":"reported","key":null,"holdLeftMs":null,"awaited":false,"seatingNumber":3,"hidden":{"chosenEdge":null,"goal":512,"effectEndsAtMs":0,"maybeGrownUntilMs":0}}],"round":{"seed":1513708745,"countdownLeftMs":0,"roster":[{"userId":"<b>Zoë</b>","role":"Hippo Player","color":"red","bot":false},{"userId":"Max","role":"Hippo Player","color":"blue","bot":false},{"userId":"Ben","role":"AAC User","color":null,"bot":false}],"resume":true,"hidden":{"wavesLaunched":2,"pausedClaims":[],"absentHippos":[],"formerTargets":[{"foodId":"pizza","effect":"freeze","verbSpentBy":["<b>Zoë</b>"],"untilMs":4300}]}},"everJoined":true,"everPlayed":true,"hostControl":"steered","hostGraceLeftMs":null,"seatings":3}}', 'hippo', NULL, '2026-12-24T18:56:37.781Z', '');
INSERT INTO public.hippo_write_marks VALUES ('a6be51ba-7765-46c3-8d3a-8b64dcbdedb2', 129);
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
