alter table decomposition add column linking_columns integer default 0 not null;
