-- Every saved state of a problem's model. The problem's own row repeats the figures of the latest, for lists.
create table problem_version (
    id            varchar(32) primary key, -- owns the files and the model; the first version has its problem's id
    problem_id    varchar(32) not null references problem (id) on delete cascade,
    ordinal       integer, -- from 1; null while the version is being stored
    file_name     varchar not null,
    file_bytes    bigint not null,
    inputs        varchar default '{}' not null, -- JSON
    notices       varchar not null, -- JSON
    read_seconds  double precision not null,
    row_count     integer not null,
    column_count  integer not null,
    nonzero_count integer not null,
    relaxed       boolean not null,
    created_at    timestamp with time zone not null,
    unique (problem_id, ordinal)
);

insert into problem_version (id, problem_id, ordinal, file_name, file_bytes, notices, read_seconds, row_count,
                             column_count, nonzero_count, relaxed, created_at)
select id, id, 1, file_name, file_bytes, notices, read_seconds, row_count, column_count, nonzero_count, relaxed, created_at
from problem;

alter table problem add column version integer default 1 not null;
alter table decomposition add column version integer default 1 not null;
alter table solve add column version integer default 1 not null;
alter table solve add column scenario varchar; -- a variant's name

-- False for a link that shows the result without the model's numbers.
alter table share add column reveals_model boolean default true not null;

-- The names that users have given to blocks.
create table block_name (
    decomposition_id varchar(32) not null references decomposition (id) on delete cascade,
    block            integer not null,
    name             varchar not null,
    primary key (decomposition_id, block)
);

create table comparison_share (
    token         varchar(64) primary key,
    before_id     varchar(32) not null references solve (id) on delete cascade,
    after_id      varchar(32) not null references solve (id) on delete cascade,
    reveals_model boolean not null,
    created_at    timestamp with time zone not null,
    unique (before_id, after_id)
);
