import { defineNuxtRouteMiddleware } from '#app';
import { requireUser } from '../../apps/suite-vue-pages';

export default defineNuxtRouteMiddleware(requireUser);
