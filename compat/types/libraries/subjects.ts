// Much-mocked types. The sweep sets a rule on every method of each export.
import type { S3, S3Client } from '@aws-sdk/client-s3';
import type { Octokit } from '@octokit/rest';
import type { AxiosStatic } from 'axios';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Redis } from 'ioredis';
import type { Knex } from 'knex';
import type { InsertQueryBuilder, InsertResult, Kysely, SelectQueryBuilder } from 'kysely';
import type { Connection, HydratedDocument, Model, Query } from 'mongoose';
import type Stripe from 'stripe';
import type { DataSource, Repository, SelectQueryBuilder as TypeormQuery } from 'typeorm';
import type { PrismaClient } from './generated/prisma/client.js';

export interface Book {
  id: number;
  title: string;
}
const books = pgTable('books', { id: integer().primaryKey(), title: text().notNull() });

export declare const prisma: PrismaClient;
export declare const knex: Knex;
export declare const knexSchema: Knex.SchemaBuilder;
export declare const knexQuery: Knex.QueryBuilder<Book, Book[]>;
export declare const kysely: Kysely<{ books: Book }>;
export declare const kyselySelect: SelectQueryBuilder<{ books: Book }, 'books', Book>;
export declare const kyselyInsert: InsertQueryBuilder<{ books: Book }, 'books', InsertResult>;
export declare const drizzle: NodePgDatabase<{ books: typeof books }>;
export const drizzleQuery = drizzle.select().from(books);
export declare const typeormRepository: Repository<Book>;
export declare const typeormQuery: TypeormQuery<Book>;
export declare const typeorm: DataSource;
export declare const mongooseModel: Model<Book>;
export declare const mongooseQuery: Query<Book[], Book>;
export declare const mongooseDocument: HydratedDocument<Book>;
export declare const mongoose: Connection;
// A command's twin for buffers has the same overloads, which are slow to check.
export declare const redis: Omit<Redis, `${string}Buffer`>;
export declare const s3Client: S3Client;
export declare const s3: S3;
export declare const stripe: Stripe;
export declare const octokit: Octokit;
// Its thousand endpoints are generated, all in one shape.
export declare const octokitRest: Pick<Octokit['rest'], 'issues' | 'pulls'>;
export declare const axios: AxiosStatic;
export declare const fastify: FastifyInstance;
export declare const fastifyRequest: FastifyRequest;
export declare const fastifyReply: FastifyReply;
