-- The old backend's tables, with a few rows.
CREATE TABLE sessions (session_id varchar(5) PRIMARY KEY, created_at timestamptz DEFAULT now());
CREATE TABLE players (
  id serial PRIMARY KEY,
  user_id varchar(255) NOT NULL,
  session_id varchar(5) NOT NULL REFERENCES sessions ON DELETE CASCADE,
  role varchar(25),
  UNIQUE (session_id, user_id)
);
CREATE TABLE game_statistics (
  id int PRIMARY KEY,
  total_sessions_played int,
  total_hippo_players int,
  total_aac_users int,
  total_correct_eats int,
  total_wrong_eats int,
  hippo_color_counts jsonb,
  mode_counts jsonb,
  aac_food_counts jsonb,
  aac_verb_counts jsonb,
  last_updated timestamptz
);

INSERT INTO sessions (session_id) VALUES ('OLD01'), ('OLD02');
INSERT INTO players (user_id, session_id, role) VALUES ('User001', 'OLD01', 'Hippo Player'), ('User002', 'OLD01', NULL);
INSERT INTO game_statistics
VALUES (1, 40, 120, 38, 900, NULL, '{"red": 70, "brown": 50}', '{"Easy": 30}', '{"apple": 12}', NULL, '2025-07-01T12:00:00Z');
