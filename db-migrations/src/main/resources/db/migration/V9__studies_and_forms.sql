-- How many of a solve's changes are of inputs. Such a solve has its generated model and its blocks as payloads.
alter table solve add column input_count integer default 0 not null;
alter table solve add column pinned boolean default false not null; -- as its problem's base
alter table solve add column deleted_at timestamp with time zone; -- since when it is in the bin

-- Many scenarios of one solve, of which only the summaries are kept.
create table study (
    id          varchar(32) primary key,
    problem_id  varchar(32) not null references problem (id) on delete cascade,
    solve_id    varchar(32) not null references solve (id) on delete cascade,
    name        varchar not null,
    design      varchar not null, -- JSON
    total       integer not null,
    done        integer not null,
    status      varchar(32) not null,
    token       varchar(64) unique, -- of its share link
    shared_at   timestamp with time zone,
    created_at  timestamp with time zone not null,
    turn_at     timestamp with time zone, -- when a worker last left it
    finished_at timestamp with time zone,
    deleted_at  timestamp with time zone
);
create index study_by_problem on study (problem_id, created_at);
create index study_by_status on study (status);

create table study_case (
    study_id    varchar(32) not null references study (id) on delete cascade,
    ordinal     integer not null,
    lane        integer not null, -- each lane is one task of the queue
    name        varchar not null,
    adjustments varchar not null, -- JSON
    attempts    integer not null, -- turns that began with this case and never ended
    outcome     varchar, -- JSON; written once
    solve_id    varchar(32), -- the full solve that it was opened as
    primary key (study_id, ordinal)
);

-- A page on which anyone with its link changes a few numbers of a solve.
create table form (
    token      varchar(64) primary key,
    solve_id   varchar(32) not null references solve (id) on delete cascade,
    design     varchar not null, -- JSON
    created_at timestamp with time zone not null
);
create index form_by_solve on form (solve_id);
