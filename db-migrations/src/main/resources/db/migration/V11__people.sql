-- A person is never deleted, only disabled, so the columns that name one need no foreign key. Null there is the access token, or a
-- server without a login.
create table person (
    id                varchar(32) primary key,
    name              varchar not null,
    login             varchar not null unique, -- the name, normalised and lower-cased
    administrator     boolean not null,
    disabled          boolean not null,
    password_hash     varchar, -- Argon2id
    wrong_passwords   integer default 0 not null, -- in a row
    locked_until      timestamp with time zone,
    provider_subject  varchar unique, -- the issuer and the subject of OpenID Connect
    invitation_digest varchar(64) unique,
    invited_until     timestamp with time zone,
    created_at        timestamp with time zone not null
);

create table web_session (
    id         varchar(32) primary key,
    digest     varchar(64) not null unique, -- of the cookie
    person_id  varchar(32),
    browser    varchar not null,
    created_at timestamp with time zone not null,
    seen_at    timestamp with time zone not null
);
create index web_session_by_person on web_session (person_id);

create table api_token (
    id         varchar(32) primary key,
    digest     varchar(64) not null unique,
    person_id  varchar(32) not null,
    name       varchar not null,
    created_at timestamp with time zone not null
);
create index api_token_by_person on api_token (person_id);

-- What was stored before there were people stays editable by all.
alter table problem add column owner_id varchar(32);
alter table problem add column visibility varchar(16) default 'team-edits' not null;

alter table problem_version add column made_by varchar(32);
alter table solve add column made_by varchar(32);
alter table share add column made_by varchar(32);
alter table comparison_share add column made_by varchar(32);
alter table form add column made_by varchar(32);
alter table study add column shared_by varchar(32);

create table problem_tag (
    problem_id varchar(32) not null references problem (id) on delete cascade,
    tag        varchar not null,
    primary key (problem_id, tag)
);
create index problem_tag_by_tag on problem_tag (tag);

-- The latest things that were done to a problem.
create table activity (
    id         varchar(32) primary key,
    problem_id varchar(32) not null references problem (id) on delete cascade,
    person_id  varchar(32),
    deed       varchar not null,
    done_at    timestamp with time zone not null
);
create index activity_by_problem on activity (problem_id, done_at);
