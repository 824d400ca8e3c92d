CREATE TABLE team (id text PRIMARY KEY, region text NOT NULL);
CREATE TABLE member (id serial PRIMARY KEY, user_id text NOT NULL, team_id text NOT NULL REFERENCES team);
CREATE TABLE ticket (
  id serial PRIMARY KEY, title text NOT NULL, status text NOT NULL DEFAULT 'open', owner_id text NOT NULL,
  email text NOT NULL, note text, team_id text NOT NULL REFERENCES team
);

INSERT INTO team VALUES ('printers', 'north'), ('phones', 'south');
INSERT INTO member (user_id, team_id) VALUES ('ann', 'printers'), ('bo', 'printers'), ('bo', 'phones');
INSERT INTO ticket (title, owner_id, email, note, team_id) VALUES
  ('Paper jam', 'ann', 'dee@example.com', 'Third time', 'printers'),
  ('No toner', 'bo', 'eli@example.com', 'Order more', 'printers'),
  ('No dial tone', 'bo', 'fay@example.com', NULL, 'phones');
