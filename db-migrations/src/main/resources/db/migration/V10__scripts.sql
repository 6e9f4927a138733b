-- Of the files and the reading options of a version that a script has sent, so that it is not stored twice.
alter table problem_version add column digest varchar(64);
create index version_by_digest on problem_version (digest);

-- The sender's name for a request, by which a retry finds the solve that the first try queued.
alter table solve add column request_key varchar(64);
